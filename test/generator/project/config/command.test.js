import { createRequire } from "node:module";
import { describe, expect, it } from "vitest";
import { makeApp } from "../../../support/app.js";
import { describeShared, realStarter } from "../../../support/tools.js";
import { CONFIG, packFiles, rivOf, runIn } from "./support.js";

describe("the command with a config", () => {
  const config = {
    out: "src/omnifx",
    target: "types",
    packs: [{ pack: "core", target: "web", copyTo: "public", rename: { Icon: { 1: "Start" } } }],
    files: [{ riv: "art/other.riv", out: "lib" }],
  };
  const files = { [CONFIG]: config, ...packFiles("core"), "art/other.riv": rivOf("starter") };

  it("runs it when bare, from any folder of the app, in one line", () => {
    const app = makeApp(files);
    const { status, stdout, stderr } = runIn(app, "src/deep");
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout).toMatch(/^omnifx-codegen: core .* → src\/omnifx\/core, other .*written.*\n$/);
    expect(app.read("src/omnifx/core/index.ts")).toContain("Start: 1");
    expect(app.list("public")).toEqual(["omnifx_core.riv"]);
    expect([app.has("src/omnifx/core/web.ts"), app.has("lib/other/web.ts")]).toEqual([true, false]);
    expect(app.run("--check").status).toBe(0);
    const { outputs } = JSON.parse(app.run("--json").stdout);
    expect(outputs.map(({ written }) => written)).toEqual([[], []]);
  });

  it("reads the paths of flags from the current folder", () => {
    const app = makeApp(files);
    expect(runIn(app, "src", "--pack", "core", "--out", "here").status).toBe(0);
    expect(app.read("src/here/core/index.ts")).toContain("Start: 1");
    expect(app.has("lib")).toBe(false);
  });

  it("exits with 1 on a faulty one, which --no-config passes over", () => {
    const app = makeApp({ ...files, [CONFIG]: '{ // Icons\n"outDir": "a" }' });
    expect(app.run("--pack", "core")).toMatchObject({
      status: 1,
      stdout: "",
      stderr: `error: ${CONFIG}:2: "outDir" is not a known setting. Did you mean "out"?\n`,
    });
    expect(JSON.parse(app.run("--json").stdout).errors).toMatchObject([{ file: CONFIG, line: 2 }]);
    expect(app.run("--pack", "core", "--no-config").status).toBe(0);
    app.write({ "ci/a.json": { packs: ["../assets"] } });
    expect(app.run("--config", "ci/a.json").status).toBe(0);
    expect(app.has("ci/generated/core/index.ts")).toBe(true);
  });

  it("is read by the library too", async () => {
    const { generate } = createRequire(import.meta.url)("../../../../dist/index.cjs");
    const { outputs } = await generate({ cwd: makeApp(files).dir });
    expect(outputs.map(({ directory }) => directory)).toEqual(["src/omnifx/core", "lib/other"]);
    await expect(generate(null)).rejects.toThrow(/must be an object/);
  });
});

describe("flags", () => {
  it.each([
    [[], /no omnifx.config.json here; "omnifx-codegen init" writes one/],
    [["--pack", "core", "studio"], /Unknown argument: studio. .*--pack A --pack B/],
    [["--pack", "core,studio"], /--pack A --pack B/],
    [["--pack", "core", "--no-out"], /--out takes the path of a folder, not false/],
    [["--pack", ""], /--pack takes a pack's name or path, not an empty string/],
    [["--pack", "core", "--copy-to", ""], /--copy-to takes the path of a folder/],
    [["--pack", "core", "--target", "ios"], /--target takes one of .*Did you mean "swift"/],
    [["--pack", "core", "--watch", "--check"], /--watch and --check cannot be used together/],
    [["--watch"], /Name a pack/],
  ])("refuses %j as bad usage", (args, message) => {
    const app = makeApp();
    const { status, stderr } = app.run(...args);
    expect([status, app.list()]).toEqual([2, []]);
    expect(stderr).toMatch(message);
  });

  it("gives each pack its own section of one --naming file", () => {
    const app = makeApp({ "all.md": "## Core\n\n1 = Alpha\n\n## Starter\n\n1 = Beta\n" });
    app.run("--pack", "core", "--pack", "starter", "--sample", "--naming", "all.md");
    expect(app.read("generated/core/index.ts")).toContain("Alpha: 1");
    expect(app.read("generated/starter/index.ts")).toContain("Beta: 1");
  });
});

describeShared("a config on the real Starter pack", () => {
  it("mends the spelling of a background", () => {
    const omnifx = { packs: ["starter"], rename: { BackgroundStyle: { pulm: "Plum" } } };
    const app = makeApp({
      "package.json": { omnifx },
      ...packFiles("starter", "assets", realStarter),
    });
    expect(app.run("--strict")).toMatchObject({ status: 0, stderr: "" });
    expect(app.read("generated/starter/index.ts")).toContain("Plum: 9");
    expect(app.read("generated/starter/index.ts")).not.toContain("Pulm:");
  });
});
