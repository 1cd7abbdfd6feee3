import { readFileSync } from "node:fs";
import { loadModel } from "../../../generator/pipeline/load.js";
import { describeProblem } from "../../../generator/base/problems.js";

/** The model of these bytes, with its messages as text. `naming` is text, or `{ path }`. */
export async function readModel(bytes, { naming, features, name = "starter", ...options } = {}) {
  const text = naming?.path ? readFileSync(naming.path) : naming && Buffer.from(naming);
  const source = {
    name,
    fileName: "pack.riv",
    riv: { label: "pack.riv", bytes },
    naming: text && { label: "NAMING.md", bytes: text },
    features: features && { label: "FEATURES.md", bytes: Buffer.from(features) },
    paths: [],
  };
  const { model, notices, warnings } = await loadModel(source, { kind: "file", ...options });
  return {
    ...model,
    notices: notices.map(describeProblem),
    warnings: warnings.map(describeProblem),
  };
}

/** The same for a pack. */
export async function readPack(bytes, options) {
  const { pack, sample, notices, warnings } = await readModel(bytes, { ...options, kind: "pack" });
  return { ...pack, sample, notices, warnings };
}

export const ids = (set) => set.members.map(({ id }) => id);
export const values = (set) => set.members.map(({ value }) => value);

export const SEVEN = ["Home", "Menu", "Close", "Add", "Download", "Checkmark", "Heart"];

/** A `NAMING.md` whose line n + 1 names icon n. */
export const listing = (names) =>
  `# Icons\n${names.map((name, at) => `${at + 1} = ${name}`).join("\n")}\n`;
