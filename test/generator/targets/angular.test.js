// Which apps get the Angular target, and what it writes.
import { describe, expect, it } from "vitest";
import { CONFIG, packFiles } from "../project/config/support.js";
import { everything } from "../../fixtures/index.js";
import { makeApp } from "../../support/app.js";

const angularApp = (version = "^21.2.0", files = {}) =>
  makeApp({
    "package.json": { dependencies: { "@angular/core": version, typescript: "*" } },
    "src/main.ts": "",
    ...packFiles("starter"),
    ...files,
  });

function run(app, ...args) {
  const { status, stdout, stderr } = app.run(...args, "--json");
  expect(status, stdout + stderr).toBe(0);
  return JSON.parse(stdout);
}

const entriesOf = (app) =>
  app.list().flatMap((name) => name.match(/(angular|element)\.ts$/g) ?? []);

describe("init", () => {
  it.each([
    ["^21.2.0", [], "angular"],
    ["catalog:", [], "angular"],
    ["~18.2.0", [], "element"],
    ["^21.2.0", ["--target", "web,element"], "element"],
  ])("with Angular %s and the flags %j chooses %s", (version, flags, target) => {
    const app = angularApp(version);
    expect(run(app, "init", ...flags).snippet.target).toBe(target);
    expect(JSON.parse(app.read(CONFIG)).target).toEqual(["web", target]);
    expect(entriesOf(app)).toEqual([`${target}.ts`]);
  });

  it("keeps the element in an app that has it from flags alone", () => {
    const app = angularApp();
    run(app, "--pack", "starter", "--out", "src/omnifx");
    run(app, "init");
    expect(entriesOf(app)).toEqual(["element.ts"]);
  });

  it("asks to allow CommonJS only where Rive is imported", () => {
    const stepsWith = (...flags) => run(angularApp(), "init", ...flags).steps.join();
    expect(stepsWith()).toContain("allowedCommonJsDependencies");
    expect(stepsWith("--renderer", "svg")).not.toContain("allowedCommonJsDependencies");
  });
});

it("leaves the element to a config without a target, even in a checkout with no output", () => {
  const app = angularApp("^21.2.0", { [CONFIG]: { packs: ["starter"] } });
  run(app);
  run(app, "init");
  expect(entriesOf(app)).toEqual(["element.ts"]);
});

it("keeps its entry file as TypeScript under --js", () => {
  const app = angularApp();
  run(app, "--pack", "starter", "--target", "angular", "--js", "--out", "out");
  expect(app.list("out/starter").filter((name) => /^(angular|web)\./.test(name))).toEqual([
    "angular.ts",
    "web.d.ts",
    "web.js",
  ]);
});

it("spells a file's name in ASCII for its selector", () => {
  const app = angularApp("^21.2.0", { "Café 2.riv": everything() });
  run(app, "--riv", "Café 2.riv", "--target", "angular", "--out", "out");
  const entry = app.list("out").find((name) => name.endsWith("/angular.ts"));
  expect(app.read(`out/${entry}`)).toContain('"rive-player, rive-player-caf-e9-2"');
});

it.each(["angular", "svg"])("leaves a user's own target named %s as it was", (name) => {
  const app = angularApp("^21.2.0", { [`tpl/${name}/mine.ts.hbs`]: "// {{name}}\n" });
  run(app, "--pack", "starter", "--templates", "tpl", "--target", name, "--out", "out");
  expect(app.list("out/starter")).toEqual([".omnifx-manifest.json", "index.ts", "mine.ts"]);
});
