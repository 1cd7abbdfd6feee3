// The script that `init` writes, under the installs that a deploy runs.
import fs from "node:fs";
import { beforeAll, expect, it } from "vitest";
import { packFiles } from "../generator/project/config/support.js";
import { makeApp } from "../support/app.js";
import { tarball } from "../support/packed.js";
import { attempt, ourLines, QUICK, run } from "./support.js";

let source;
beforeAll(() => {
  source = makeApp({
    ...packFiles("core"),
    "package.json": { private: true, devDependencies: { "omnifx-codegen": `file:${tarball()}` } },
  });
  run(source, ".", "npm", "install", ...QUICK);
  run(source, ".", "npx", "--no", "--", "omnifx-codegen", "init", "--bundle", "--no-js");
});

/** A checkout with these files of the app, or all. */
function checkout(names = fs.readdirSync(source.dir).filter((name) => name !== "node_modules")) {
  const app = makeApp();
  for (const name of names) fs.cpSync(source.path(name), app.path(name), { recursive: true });
  return app;
}

const install = (app, ...flags) => attempt(app, ".", "npm", "ci", ...QUICK, ...flags);

it("passes without the development dependencies", () => {
  const app = checkout();
  expect(install(app, "--omit=dev").status).toBe(0);
  expect([app.has("node_modules/omnifx-codegen"), app.has("generated/core/web.ts")]).toEqual([
    false,
    true,
  ]);
});

it("passes in a layer with only the package files, with the config among them or not", () => {
  const app = checkout(["package.json", "package-lock.json"]);
  const { status, output } = install(app);
  expect([status, ourLines(output)]).toEqual([
    0,
    [expect.stringContaining("nothing was generated")],
  ]);
  app.write({
    "package.json": { ...JSON.parse(app.read("package.json")), omnifx: { packs: ["core"] } },
  });
  expect(ourLines(run(app, ".", "npm", "run", "postinstall"))).toEqual(ourLines(output));
});

it("generates, and fails for a pack that is damaged or missing", () => {
  const app = checkout();
  fs.rmSync(app.path("generated"), { recursive: true });
  expect(ourLines(install(app).output)).toEqual([expect.stringContaining("files written")]);

  const postinstall = () => attempt(app, ".", "npm", "run", "postinstall");
  app.write({ "assets/omnifx_core.riv": "RIVE" });
  expect(postinstall()).toMatchObject({
    status: 1,
    output: expect.stringContaining("error: assets/omnifx_core.riv"),
  });
  fs.rmSync(app.path("assets"), { recursive: true });
  expect(postinstall()).toMatchObject({
    status: 1,
    output: expect.stringContaining("--if-present"),
  });
  run(app, ".", "npx", "--no", "--", "omnifx-codegen", "init", "--if-present");
  expect(postinstall()).toMatchObject({
    status: 0,
    output: expect.stringContaining("core not found"),
  });
});
