import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { root, toolchain } from "./tools.js";

/** The `tsc` of each version. Version 6 is this project's own, and so is always there. */
export const COMPILERS = {
  "5.0": join(toolchain("typescript"), "node_modules/typescript-5.0/bin/tsc"),
  5: join(toolchain("typescript"), "node_modules/typescript-5/bin/tsc"),
  6: join(root, "node_modules/typescript/bin/tsc"),
  7: join(toolchain("typescript"), "node_modules/typescript-7/bin/tsc"),
};

export const hasCompiler = (version) => existsSync(COMPILERS[version]);

/** The options that generated code promises to compile under. */
export const STRICTEST = {
  target: "es2022",
  lib: ["es2022", "dom", "dom.iterable"],
  module: "esnext",
  moduleResolution: "bundler",
  jsx: "react-jsx",
  types: [],
  strict: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  verbatimModuleSyntax: true,
  erasableSyntaxOnly: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noImplicitReturns: true,
  noImplicitOverride: true,
  noPropertyAccessFromIndexSignature: true,
  skipLibCheck: true,
  noEmit: true,
};

/** Compiles all of an app. Gives the compiler's complaints, which is "" when it has none. */
export function typecheck(app, { version = 6, ...options } = {}) {
  const compilerOptions = { ...STRICTEST, ...options };
  if (version === "5.0") delete compilerOptions.erasableSyntaxOnly;
  app.write({ "tsconfig.check.json": { compilerOptions } });
  const args = [COMPILERS[version], "-p", "tsconfig.check.json", "--pretty", "false"];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: app.dir,
    encoding: "utf8",
  });
  return status === 0 ? "" : stdout + stderr || `tsc ended with ${status}`;
}
