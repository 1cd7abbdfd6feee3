import { execSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { OUT, packApp } from "../generator/output/app.js";
import { makeApp } from "../support/app.js";
import { root } from "../support/tools.js";

let other;
beforeAll(() => {
  other = makeApp();
  for (const name of ["generator", "templates", "scripts", "package.json", "tsconfig.json"]) {
    fs.cpSync(join(root, name), other.path(name), { recursive: true });
  }
  execSync("npm run --silent build", { cwd: other.linkModules().dir });
});

it("gives the same bytes in another folder", () => {
  const differs = (name) =>
    !fs.readFileSync(other.path(name)).equals(fs.readFileSync(join(root, name)));
  const names = [...other.list("dist").map((name) => `dist/${name}`), "schema.json"];
  expect(names.length).toBeGreaterThan(50);
  expect(names.filter(differs)).toEqual([]);
});

it("gives a package whose code and templates can be patched", () => {
  const patch = (name, from, to) => other.write({ [name]: other.read(name).replaceAll(from, to) });
  for (const name of other
    .list("dist")
    .filter((each) => each.endsWith(".cjs") && !each.includes("/"))) {
    patch(`dist/${name}`, '"written"', '"WRITTEN"');
  }
  patch("templates/types/_values.hbs", "in order.", "IN ORDER.");
  const app = packApp();
  const args = [other.path("dist/cli.cjs"), "--pack", "starter"];
  expect(spawnSync(process.execPath, args, { cwd: app.dir, encoding: "utf8" }).stdout).toContain(
    "WRITTEN",
  );
  expect(app.read(`${OUT}/index.ts`)).toContain("IN ORDER.");
});
