import { zipSync } from "fflate";
import { expect, it } from "vitest";
import { inspect } from "../../../../generator/index.js";
import { awkward, buildFile, everything, unknownProperty } from "../../../fixtures/index.js";
import { makeApp } from "../../../support/app.js";
import { sampleBytes } from "../../../support/runtime.js";

const lines = (text) => text.trim().split("\n");
const small = buildFile({ artboards: [{ name: "Only" }] });

it("prints a tree of all that a file names", async () => {
  const { status, stdout, stderr } = makeApp({ "a.riv": everything() }).run("inspect", "a.riv");
  expect([status, stderr]).toEqual([0, ""]);
  await expect(stdout).toMatchFileSnapshot("everything.txt");
});

it("keeps each name on its line, and quotes those that are hard to see", () => {
  const app = makeApp({ "a.riv": awkward(["", "end ", "a\nb", "\x1b[2J"]) });
  const { stdout } = app.run("inspect", "a.riv");
  expect(lines(stdout).filter((line) => !/[├└]─ /.test(line))).toHaveLength(1);
  expect(stdout).toContain('enum Choices: "", "end ", "a\\nb", "\\u001b[2J"');
});

it("gives the values and names of a pack's inputs, from a name or a zip", () => {
  const naming = Buffer.from("## IconIndex\n\n1. House\n2. Burger\n");
  const zip = zipSync({ "omnifx_starter.riv": sampleBytes("starter"), "NAMING.md": naming });
  const app = makeApp({ "pack.zip": zip });
  expect(app.run("inspect", "starter", "--sample").stdout).toMatch(
    /^starter \(icon pack[^]*IconIndex: number = 0\n.*─ 1 Home\n.*─ 2 Menu\n/,
  );
  const { file, pack, artboards } = JSON.parse(app.run("inspect", "pack.zip", "--json").stdout);
  const { inputs } = artboards[0].stateMachines.find(({ name }) => name === pack.stateMachine);
  const { values } = inputs.find(({ name }) => name === "IconIndex");
  expect([file, values[1]]).toEqual(["pack.zip", { name: "Burger", value: 2 }]);
});

it("takes a name to mean the config's pack, not its copy", () => {
  const app = makeApp({
    "omnifx.config.json": { packs: ["vendor/omnifx_starter.riv"], copyTo: "public" },
    "vendor/omnifx_starter.riv": sampleBytes("starter"),
    "vendor/NAMING.md": "## IconIndex\n\n1. House\n2. Burger\n",
    "public/omnifx_starter.riv": sampleBytes("starter"),
  });
  expect(app.run("inspect", "starter").stdout).toContain("2 Burger");
  app.write({ "omnifx.config.json": "{" });
  expect(app.run("inspect", "starter").stderr).toContain("omnifx.config.json cannot be used.");
});

it("still shows a pack whose NAMING.md is at fault", () => {
  const app = makeApp({ "omnifx_starter.riv": sampleBytes("starter"), "names.md": "Nothing." });
  const { status, stdout, stderr } = app.run(
    "inspect",
    "omnifx_starter.riv",
    "--naming",
    "names.md",
  );
  expect([status, stdout]).toEqual([0, expect.stringContaining("1 Home")]);
  expect(stderr).toMatch(/^warning: names\.md/);
});

it("goes on past a bad file, and names each as it was given", () => {
  const app = makeApp({ "art/b.riv": "", "art/in/c.riv": small, "a.riv": small, 12: small });
  const given = ["./a.riv", "gone.riv", "./art/", "12", app.path("a.riv")];
  const { status, stdout, stderr } = app.run("inspect", "--json", ...given);
  const results = lines(stdout).map(JSON.parse);
  expect(results.map(({ file, error }) => [file, error])).toEqual([
    ["./a.riv", undefined],
    ["gone.riv", expect.stringContaining("no such file")],
    ["./art/b.riv", expect.stringContaining("empty")],
    ["./art/in/c.riv", undefined],
    ["12", undefined],
    [app.path("a.riv"), undefined],
  ]);
  expect(Object.keys(results[1])).toEqual(["file", "error"]);
  expect([status, lines(stderr).length]).toEqual([1, 2]);
});

it("lists a property of an unknown type, with a warning", () => {
  const app = makeApp({ "a.riv": unknownProperty() });
  const { status, stdout, stderr } = app.run("inspect", "a.riv");
  expect([status, stdout]).toEqual([0, expect.stringContaining("hologram: unknown")]);
  expect(stderr).toMatch(/^warning: a\.riv: .*"hologram"/);
});

it("is bad usage without a file", () => {
  expect(makeApp().run("inspect").status).toBe(2);
});

it("gives the library what it prints, events and text runs included", async () => {
  const app = makeApp({ "a.riv": everything(), "b.riv": "" });
  const results = await inspect(["a.riv", "b.riv"], { cwd: app.dir });
  expect(results).toEqual(
    lines(app.run("inspect", "a.riv", "b.riv", "--json").stdout).map(JSON.parse),
  );
  const [{ events, textRuns }] = results[0].artboards;
  expect(events.map(({ name }) => name)).toEqual(["Pinged", "Purchased", "OpenDocs", "Chime"]);
  expect(textRuns[0]).toEqual({ name: "headline", text: "Hello" });
  expect(await inspect(app.path("a.riv"))).toMatchObject([{ file: app.path("a.riv") }]);
});
