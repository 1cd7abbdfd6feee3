import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { BYTECODE } from "../generator/base/bytecode.js";

/** Preloaded into the run: keeps each chunk's bytecode once its functions have been compiled. */
const RECORDER = `
const fs = require("node:fs");
const { basename, join } = require("node:path");
const vm = require("node:vm");
vm.Script = class extends vm.Script {
  constructor(source, { filename }) {
    super(source, { filename });
    const path = join(process.env.BYTECODE, basename(filename) + ".bin");
    process.on("exit", () => fs.writeFileSync(path, this.createCachedData()));
  }
};`;

/** Stores the bytecode of an ordinary run for generator/launcher.ts. */
export function recordBytecode(): void {
  const folder = resolve("dist", BYTECODE);
  fs.mkdirSync(folder);
  // The launcher compiles the chunks that have a file here. `import()` works only in Node's loader.
  const files = fs
    .readdirSync("dist")
    .filter(
      (name) =>
        name.endsWith(".cjs") && !/\bimport\(/.test(fs.readFileSync(`dist/${name}`, "utf8")),
    )
    .map((name) => join(folder, `${name}.bin`));
  for (const file of files) fs.writeFileSync(file, "");

  const cwd = fs.mkdtempSync(join(tmpdir(), "omnifx-build-"));
  try {
    fs.cpSync("packs/starter", join(cwd, "packs/starter"), { recursive: true });
    fs.cpSync("packs/core/omnifx_core.riv", join(cwd, "other.riv"));
    fs.writeFileSync(join(cwd, "package.json"), "{}");
    fs.writeFileSync(join(cwd, "tsconfig.json"), "{}");
    fs.writeFileSync(join(cwd, "recorder.cjs"), RECORDER);
    const args = ["--require", "./recorder.cjs", resolve("dist/cli.cjs")];
    args.push("--pack", "starter", "--riv", "other.riv");
    execFileSync(process.execPath, args, {
      cwd,
      env: { ...process.env, NODE_OPTIONS: "", BYTECODE: folder },
    });
  } finally {
    fs.rmSync(cwd, { recursive: true });
    for (const file of files) if (fs.statSync(file).size === 0) fs.rmSync(file);
  }
}
