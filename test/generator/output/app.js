import { expect } from "vitest";
import { makeApp } from "../../support/app.js";
import { sampleBytes } from "../../support/runtime.js";

export const OUT = "generated/starter";
export const RUNTIME = "generated/_runtime";
export const MANIFEST = `${OUT}/.omnifx-manifest.json`;

/** An app with the Starter sample in `assets/`. */
export function packApp(files = {}) {
  const app = makeApp({ "assets/omnifx_starter.riv": sampleBytes("starter"), ...files });
  return Object.assign(app, {
    attempt: (...flags) => app.run("--pack", "starter", ...flags),
    /** Generates, and gives the report. */
    generate(...flags) {
      const { status, stdout, stderr } = app.attempt("--json", ...flags);
      expect(status, stderr).toBe(0);
      return JSON.parse(stdout);
    },
    /** Every file's text, by path. */
    snapshot: (folder = ".") =>
      Object.fromEntries(app.list(folder).map((name) => [name, app.read(`${folder}/${name}`)])),
  });
}

/** Checks that a run ended as bad input should. */
export function expectRefusal({ status, stderr }, message) {
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at |bug in omnifx-codegen/m);
  expect(status).toBe(1);
}
