import { readFileSync } from "node:fs";
import { loadModel } from "../../../generator/pipeline/load.js";
import { describeProblem } from "../../../generator/base/problems.js";

/** The pack in these bytes, with its warnings as text. `naming` is text, or `{ path }`. */
export async function readPack(bytes, { naming, features, name = "starter", renames } = {}) {
  const text = naming?.path ? readFileSync(naming.path) : naming && Buffer.from(naming);
  const source = {
    name,
    fileName: "pack.riv",
    riv: { label: "pack.riv", bytes },
    naming: text && { label: "NAMING.md", bytes: text },
    features: features && { label: "FEATURES.md", bytes: Buffer.from(features) },
    paths: [],
  };
  const { model, notices, warnings } = await loadModel(source, { kind: "pack", renames });
  return {
    ...model.pack,
    sample: model.sample,
    notices: notices.map(describeProblem),
    warnings: warnings.map(describeProblem),
  };
}

export const ids = (set) => set.members.map(({ id }) => id);
export const values = (set) => set.members.map(({ value }) => value);

export const SEVEN = ["Home", "Menu", "Close", "Add", "Download", "Checkmark", "Heart"];

/** A `NAMING.md` whose line n + 1 names icon n. */
export const listing = (names) =>
  `# Icons\n${names.map((name, at) => `${at + 1} = ${name}`).join("\n")}\n`;
