// The executable. Compiling our own code takes a fifth of a run, so the build stores V8's bytecode
// for the usual chunks. That serves only the Node.js that built it; any other loads them as usual.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { Module } from "node:module";
import { sep } from "node:path";
import { Script } from "node:vm";
import { BYTECODE } from "./base/bytecode.js";

const bytecode = __dirname + sep + BYTECODE;
const stored = existsSync(bytecode) ? readdirSync(bytecode) : [];

function load(request: string): unknown {
  const name = request.replace(/^\.\//, "");
  if (!stored.includes(`${name}.bin`)) return module.require(request);
  const filename = __dirname + sep + name;
  // Through Node's own cache, a chunk that is loaded as usual shares the ones loaded here.
  let chunk = require.cache[filename];
  if (!chunk) {
    chunk = require.cache[filename] = Object.assign(new Module(filename), { loaded: true });
    const source = `(function (require, module, __dirname) {${readFileSync(filename, "utf8")}\n})`;
    const cachedData = readFileSync(`${bytecode}${sep}${name}.bin`);
    const run = new Script(source, { filename, cachedData }).runInThisContext() as (
      ...scope: unknown[]
    ) => void;
    run(load, chunk, __dirname);
  }
  return chunk.exports;
}

load("./main.cjs");
