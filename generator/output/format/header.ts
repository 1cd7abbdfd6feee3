import { MARK } from "../../base/mark.js";
import type { Model } from "../../model/types.js";
import { ESCAPERS } from "../../base/escape.js";
import type { OutputFile } from "../../targets/target.js";

const STYLES: readonly [RegExp, (line: string) => string][] = [
  [/\.([cm]?[jt]sx?|dart|swift|kts?|java|cs|go|rs|[ch](pp)?)$/, (line) => `// ${line}`],
  [/\.(svelte|vue|md)$/, (line) => `<!-- ${line.replaceAll("--", "- -")} -->`],
  [/\.s?css$/, (line) => `/* ${line} */`],
  [/\.(py|rb|gd|ya?ml|toml)$/, (line) => `# ${line}`],
];

/** Says who wrote the file. It names no version, so that an upgrade changes only what it must. */
export function addHeader({ path, text }: OutputFile, model: Model): OutputFile {
  const comment = STYLES.find(([extension]) => extension.test(path))?.[1];
  if (!comment || text.startsWith("#!")) return { path, text };
  const shared = path.startsWith("runtime/");
  const from = shared ? "" : ` from ${ESCAPERS.comment(model.fileName)}`;
  const lines = [`${MARK}${from}. Do not edit.`];
  if (model.sample && !shared) {
    lines.push(
      "This is a sample pack, not an OMNI-FX product. omnifx-codegen is not affiliated with OMNI FX Studio.",
    );
  }
  return { path, text: `${lines.map(comment).join("\n")}\n\n${text}` };
}
