import { hash } from "../../../../generator/base/hash.js";
import { addHeader, sign } from "../../../../generator/output/header.js";
import { OutputFolder } from "../../../../generator/output/write/folder.js";
import { MANIFEST } from "../../../../generator/output/write/manifest.js";
import { makeApp } from "../../../support/app.js";

/** The text of a generated file, as it is written at `path`. */
export const signed = (path, text = "code\n") => sign(addHeader({ path, text })).text;

/** As the first release wrote it: with a header, and no checksum. */
export const UNSIGNED = signed("a.ts").replace(/.*Checksum.*\n/, "");

/** A manifest that lists these texts, by path. */
export const listing = (texts) => ({
  [MANIFEST]: {
    files: Object.fromEntries(Object.entries(texts).map(([path, text]) => [path, hash(text)])),
  },
});

/** An app whose output folder `out/pack` holds `files`. */
export function outputWith(files = {}) {
  const entries = Object.entries(files).map(([path, text]) => [`out/pack/${path}`, text]);
  const app = makeApp(Object.fromEntries(entries));
  return { app, folder: new OutputFolder(app.path("out/pack"), app.dir) };
}
