import fs from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { CONFIG, packFiles } from "../generator/project/config/support.js";
import { makeApp } from "../support/app.js";
import { tarball } from "../support/packed.js";
import { describeWith, toolchain } from "../support/tools.js";
import { ourLines, QUICK, run } from "./support.js";

const pnpm = join(toolchain("pnpm"), "node_modules/pnpm/bin/pnpm.cjs");

/** One member has its own config and pack. The other is served by the root's config. */
function workspace(rootManifest, rootFiles) {
  const member = (name, postinstall, more) => ({
    name,
    private: true,
    scripts: { postinstall },
    devDependencies: { "omnifx-codegen": `file:${tarball()}` },
    ...more,
  });
  return makeApp({
    "package.json": { private: true, ...rootManifest },
    ...rootFiles,
    [CONFIG]: { packs: [{ pack: "starter", out: "apps/admin/src" }] },
    ...packFiles("starter"),
    "apps/admin/package.json": member("admin", "omnifx-codegen"),
    // These two settings load the dependencies that are not bundled.
    "apps/web/package.json": member("web", "omnifx-codegen", {
      omnifx: { packs: ["core"], js: true, format: true },
    }),
    ...packFiles("core", "apps/web/assets"),
  });
}

function expectGenerated(app, log) {
  expect(ourLines(log).sort()).toEqual([
    expect.stringMatching(/core .* → generated\/core: .*written/),
    expect.stringMatching(/starter .* → apps\/admin\/src\/starter: .*written/),
  ]);
  expect(app.read("apps/web/generated/core/index.js")).toContain("Menu: 2");
  expect(app.read("apps/admin/src/starter/index.ts")).toContain("Menu: 2");
  expect(app.has("generated")).toBe(false);
}

describe("an npm workspace", () => {
  it("generates in each member, with the generator hoisted", () => {
    const app = workspace({ workspaces: ["apps/*"] });
    expectGenerated(app, run(app, ".", "npm", "install", "--foreground-scripts", ...QUICK));
    expect(app.has("apps/web/node_modules/omnifx-codegen")).toBe(false);
  });
});

describeWith("pnpm", fs.existsSync(pnpm), "a pnpm workspace", () => {
  it("generates in each member, with nothing hoisted, wherever the install is started", () => {
    const settings = "packages: [apps/*]\nhoist: false\nupdateNotifier: false\n";
    const app = workspace({}, { "pnpm-workspace.yaml": settings });
    const args = ["install", "--prefer-offline", "--reporter=append-only"];
    const log = run(app, "apps/web/assets", process.execPath, pnpm, ...args);
    expectGenerated(app, log);
    expect(log).toContain("pnpm add @rive-app/canvas");
    expect(app.has("node_modules/omnifx-codegen")).toBe(false);
  });
});
