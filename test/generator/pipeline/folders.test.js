import { cpSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { AWKWARD_NAMES, awkward, buildFile, buildPack, everything } from "../../fixtures/index.js";
import { recursive, unknownProperty, widelyNested } from "../../fixtures/index.js";
import { makeApp } from "../../support/app.js";
import { bundle } from "../../support/browser.js";
import { describeShared, shared } from "../../support/tools.js";
import { hasCompiler, typecheck } from "../../support/typescript.js";

/** The quickest that is installed. test/templates/types tries them all. */
const version = hasCompiler(7) ? 7 : 6;

const machine = (name, ...inputs) => ({
  name,
  inputs: inputs.map((input) => ({ name: input, type: "number" })),
});

/** Each wants a name that index.ts exports or relies on, or that another of them wants. */
const RIVALS = [
  "Artboard",
  "Object",
  "ABCInput",
  "ViewModel",
  "Tagged",
  "日本",
  "日本Range",
  "a",
  "AName",
];
const clashing = buildFile({
  enums: ["Object", "Twin", "Twin"].map((name) => ({ name, values: [] })),
  viewModels: [{ name: "ViewModel" }],
  artboards: [
    { name: "A", machines: [machine("B c", ...RIVALS)] },
    { name: "A b", machines: [machine("C", "x")] },
  ],
});
const clashingNames = RIVALS.map(
  (name) => `## ${name}\n\n| Value | Name |\n| - | - |\n| 1 | One |\n`,
);

const load = async (app, name) => {
  const code = await bundle(app, `export * from "./generated/${name}/index.js";`);
  return import(`data:text/javascript;base64,${Buffer.from(code).toString("base64")}`);
};

describe("the output for a folder of files", () => {
  let app, run;
  beforeAll(() => {
    app = makeApp({
      "art/awkward.riv": awkward(),
      "art/bad.riv": "",
      "art/bare.riv": buildFile({}),
      "art/clash/clashing.riv": clashing,
      "art/clash/NAMING.md": clashingNames.join("\n"),
      "art/everything.riv": everything(),
      "art/future.riv": unknownProperty(),
      "art/inputs.riv": buildFile({ artboards: [{ name: "A", machines: [machine("M", "x")] }] }),
      "art/one/twin.riv": recursive(),
      "art/two/twin.riv": widelyNested(4, 3),
      "art/pack.riv": buildPack({ icons: 3 }),
    }).linkModules();
    run = app.run("--riv", "art");
  });

  it("has every file but the bad one, two of one stem included", () => {
    expect(run.status).toBe(1);
    expect(run.stderr.match(/^error.*/gm)).toEqual([expect.stringContaining("bad.riv")]);
    expect(app.list("generated").filter((path) => path.endsWith("/web.ts"))).toHaveLength(9);
  });

  it("compiles, and can declare its types without inference", () => {
    const declaring = { declaration: true, isolatedDeclarations: true };
    expect(typecheck(app, { version, ...declaring })).toBe("");
  });

  it("keeps the exact string of each name", async () => {
    const { MainEvent, ChoicesEnum, riveFile } = await load(app, "awkward");
    const names = [...new Set(AWKWARD_NAMES)];
    expect(Object.values(ChoicesEnum)).toEqual(names);
    expect(Object.values(MainEvent)).toEqual(["Payload", ...names]);
    expect(Object.keys(riveFile.artboards).sort()).toEqual(["Main", "Leaf", ...names].sort());
  });

  it("gives rivals for one export a name each", async () => {
    const exports = await load(app, "clashing");
    expect(exports).toMatchObject({
      Artboard: { A: "A", AB: "A b" },
      ArtboardValue: { One: 1 },
      ObjectValue: { One: 1 },
    });
    expect(Object.keys(exports).filter((name) => name.startsWith("ABCInput_"))).toHaveLength(2);
  });

  it("lets a bundler keep only the parts that a file uses", async () => {
    async function parts(name) {
      const entry = `export { createPlayer } from "./generated/${name}/web.js";`;
      const code = await bundle(app, entry, { packages: "external" });
      return code.match(/(?<=^(function|var) )(data|events|inputs|lists|text)\b/gm)?.sort() ?? [];
    }
    expect(await parts("bare")).toEqual([]);
    expect(await parts("inputs")).toEqual(["inputs"]);
    expect(await parts("future")).toEqual(["data", "inputs"]);
    expect(await parts("everything")).toEqual(["data", "events", "inputs", "lists", "text"]);
  });

  it("serves a pack as icons and as any file, and lets a bundler drop the rest", async () => {
    const both = await bundle(
      app,
      'export { createIcon, createPlayer } from "./generated/pack/web.js";',
      { packages: "external" },
    );
    expect(both).toContain("var riveFile");
    const icon = await bundle(app, 'export { Icon } from "./generated/pack/index.js";');
    expect(icon).not.toMatch(/artboard|rive-app/i);
    const icons = await bundle(app, 'export { createIcon } from "./generated/pack/web.js";', {
      packages: "external",
    });
    expect(icons).not.toMatch(/var riveFile|A player needs/);
  });
});

describeShared("the output for Rive's public files", () => {
  it("compiles", () => {
    const app = makeApp().linkModules();
    const filter = (path) => path !== join(shared, "riv/odd");
    cpSync(join(shared, "riv"), app.path("riv"), { recursive: true, filter });
    const { status, stdout } = app.run("--riv", "riv");
    expect([status, stdout]).toEqual([0, expect.stringContaining("297 Rive files")]);
    expect(typecheck(app, { version })).toBe("");
  });
});
