import { expect, it } from "vitest";
import { buildNaming, buildPack, everything } from "../../fixtures/index.js";
import { makeApp } from "../../support/app.js";
import { sampleBytes } from "../../support/runtime.js";
import { typecheck } from "../../support/typescript.js";

const starterApp = (files) =>
  makeApp({ "omnifx_starter.riv": sampleBytes("starter"), ...files }).linkModules();

it("has no stills where the config does not name them", () => {
  const app = starterApp({ "omnifx.config.json": { packs: ["starter"] } });
  expect(app.run().status).toBe(0);
  expect(app.has("generated/starter/stills.ts")).toBe(false);
  expect(app.read("generated/_runtime/rive-import.ts")).not.toContain("import(");
});

it("writes stills that compile, and draws nothing when nothing has changed", () => {
  const app = starterApp();
  const flags = ["--pack", "starter", "--stills", "--target", "web,react,vue,element"];
  expect(app.run(...flags)).toMatchObject({ status: 0, stderr: "" });
  expect(typecheck(app)).toBe("");
  expect(app.run(...flags).stdout).toContain("up to date");
  expect(app.run(...flags, "--check").status).toBe(0);
});

it("draws every icon of a pack that is large enough to share an artboard", () => {
  const options = { icons: 80 };
  const app = makeApp({ "big.riv": buildPack(options), "NAMING.md": buildNaming(options) });
  expect(app.run("--pack", "big.riv", "--stills")).toMatchObject({ status: 0, stderr: "" });
  expect(app.read("generated/big/stills.ts").match(/\bslots\b/g)).toHaveLength(81);
});

it("warns of icons that have no still", () => {
  const bytes = buildPack({ untestedInputs: ["IconIndex"] });
  const app = makeApp({ "blank.riv": bytes, "names.md": "1 = Home\n2 = Menu\n" });
  const { status, stderr } = app.run("--pack", "blank.riv", "--naming", "names.md", "--stills");
  expect(status).toBe(0);
  expect(stderr).toContain("warning: blank.riv: There is no still of Icon.Home, Icon.Menu");
});

it.each([
  ["only a pack", {}, "canvas-lite"],
  ["another Rive file", { "hero.riv": everything() }, undefined],
  ["a Rive package", { "package.json": { dependencies: { "@rive-app/webgl2": "*" } } }, undefined],
])("init chooses the runtime for an app with %s", (_, files, runtime) => {
  const app = makeApp({
    "package.json": {},
    "omnifx_starter.riv": sampleBytes("starter"),
    ...files,
  });
  expect(app.run("init").status).toBe(0);
  const config = JSON.parse(app.read("omnifx.config.json"));
  expect([config.stills, config.runtime]).toEqual([true, runtime]);
});
