// An Angular workspace with generated code, for the real compiler.
import fs from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { everything, iconSet } from "../../fixtures/index.js";
import { makeApp } from "../../support/app.js";
import { sampleBytes } from "../../support/runtime.js";
import { toolchain } from "../../support/tools.js";

export const tools = toolchain("angular");

/** The settings of `ng new`, and the strictest that an app may add. */
const TSCONFIG = {
  compilerOptions: {
    strict: true,
    noImplicitOverride: true,
    noPropertyAccessFromIndexSignature: true,
    noUnusedLocals: true,
    skipLibCheck: true,
    isolatedModules: true,
    experimentalDecorators: true,
    importHelpers: true,
    target: "ES2022",
    module: "preserve",
    types: [],
    outDir: "out",
  },
  angularCompilerOptions: {
    strictInjectionParameters: true,
    strictInputAccessModifiers: true,
    strictTemplates: true,
  },
  include: ["src"],
};

/** Has `src/rive` and `src/svg` for the Starter sample, and in the first also Core, a set and a file. */
export function workspace(files) {
  const { dependencies } = JSON.parse(fs.readFileSync(join(tools, "package.json"), "utf8"));
  const app = makeApp({
    "package.json": { type: "module", dependencies },
    "tsconfig.json": TSCONFIG,
    "omnifx.config.json": {
      target: "angular",
      out: "src/rive",
      stills: true,
      packs: [
        "public/omnifx_starter.riv",
        "public/omnifx_core.riv",
        "public/set.riv",
        { pack: "public/omnifx_starter.riv", out: "src/svg", renderer: "svg" },
      ],
      files: ["public/everything.riv"],
    },
    "public/omnifx_starter.riv": sampleBytes("starter"),
    "public/omnifx_core.riv": sampleBytes("core"),
    "public/set.riv": iconSet(),
    "public/everything.riv": everything(),
    ...files,
  }).linkModules(tools);
  const { status, stderr } = app.run();
  expect(status, stderr).toBe(0);
  return app;
}
