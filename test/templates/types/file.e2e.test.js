import { beforeAll, expect, it } from "vitest";
import { everything, recursive } from "../../fixtures/index.js";
import { makeApp } from "../../support/app.js";
import { describeWith } from "../../support/tools.js";
import { COMPILERS, hasCompiler, typecheck } from "../../support/typescript.js";
import { EVERYTHING, LEVELS, RECURSIVE } from "../web/file/usage.js";

const SOURCES = { "everything.ts": EVERYTHING, "recursive.ts": RECURSIVE };

function generate(...flags) {
  const app = makeApp({
    "package.json": { type: "module" },
    "everything.riv": everything(),
    "recursive.riv": recursive(),
    "levels.md": LEVELS,
    ...SOURCES,
  }).linkModules();
  expect(app.run("--riv", "everything.riv", "--naming", "levels.md", ...flags).stderr).toBe("");
  expect(app.run("--riv", "recursive.riv", ...flags).stderr).toBe("");
  return app;
}

/** Expects an error on just the marked lines, whose message holds what follows the mark. */
function expectMarkedErrors(output) {
  const errors = new Map();
  for (const error of output.split(/\n(?=\S)/)) {
    const place = /^(.*?\(\d+),/.exec(error)?.[1] ?? error;
    errors.set(place, (errors.get(place) ?? "") + error);
  }
  const faults = Object.entries(SOURCES).flatMap(([file, text]) =>
    text.split("\n").flatMap((line, at) => {
      const [, hint] = line.split("// ✗");
      if (hint === undefined) return [];
      const error = errors.get(`${file}(${at + 1}`);
      errors.delete(`${file}(${at + 1}`);
      return error?.includes(hint.trim()) ? [] : `${line} gave: ${error}`;
    }),
  );
  expect([...faults, ...errors.values()]).toEqual([]);
}

let app;
beforeAll(() => void (app = generate()));

for (const version of Object.keys(COMPILERS)) {
  describeWith(`TypeScript ${version}`, hasCompiler(version), `TypeScript ${version}`, () => {
    it("refuses each wrong name and value, and says what would do", () => {
      expectMarkedErrors(typecheck(app, { version }));
    });
  });
}

it("keeps those types in the declarations of --js, under nodenext", () => {
  const options = { module: "nodenext", moduleResolution: "nodenext" };
  expectMarkedErrors(typecheck(generate("--js"), options));
});
