// The header of a generated file. Its checksum is how a later run knows the file for its own.
import { ESCAPERS } from "../base/escape.js";
import { hash } from "../base/hash.js";
import { MARK } from "../base/mark.js";
import type { Model } from "../model/types.js";
import type { OutputFile } from "../targets/target.js";

/** How a kind of file holds the header. */
interface Style {
  readonly files: RegExp;
  comment(line: string): string;
  /** The start of the text that must come before the header. */
  readonly opening?: RegExp;
  /** Where linters look for their directives, if they read such a file. */
  readonly directives?: "header" | "script";
}

const slashes = (line: string) => `// ${line}`;
const markup = (line: string) => `<!-- ${line.replaceAll("--", "- -")} -->`;

const STYLES: readonly Style[] = [
  { files: /\.[cm]?[jt]sx?$/, comment: slashes, directives: "header" },
  { files: /\.(dart|swift|kts?|java|cs|go|rs|[ch](pp)?)$/, comment: slashes },
  { files: /\.(svelte|vue)$/, comment: markup, directives: "script" },
  { files: /\.md$/, comment: markup },
  { files: /\.s?css$/, comment: (line) => `/* ${line} */` },
  { files: /\.(py|rb|gd|ya?ml|toml)$/, comment: (line) => `# ${line}` },
  // JSON has no comments, but Unity ignores a key that it does not know.
  {
    files: /\.asmdef$/,
    comment: (line) => `    ${JSON.stringify(line)}: "",`,
    opening: /^\s*{\r?\n?/,
  },
];

/**
 * These turn the app's linters off. In a file that breaks no rule, ESLint would report its directive
 * as unused, and `--fix` would remove it. So the second line sets a rule that every file breaks.
 */
const DIRECTIVES = [
  "/* eslint-disable */",
  '/* eslint eol-last: ["error", "never"] -- keeps the line above in use */',
  "// biome-ignore-all lint assist format: generated code",
];

/** One part stands for the file's path and one for its text, so a copy elsewhere is not ours. */
const CHECKSUM = /(?<=^\W+Checksum: )[\da-f]{8}-[\da-f]{16}/m;
const UNSIGNED = `${"0".repeat(8)}-${"0".repeat(16)}`;

const styleOf = (path: string) => STYLES.find(({ files }) => files.test(path));

export const canHaveHeader = (path: string): boolean => styleOf(path) !== undefined;

/**
 * Says who wrote the file. It names no version, so that an upgrade changes only what it must.
 *
 * @param model Absent for a file that is the same for every Rive file.
 */
export function addHeader({ path, text }: OutputFile, model: Model | undefined): OutputFile {
  const style = styleOf(path);
  if (!style || text.startsWith("#!")) return { path, text };
  const { comment, directives } = style;
  const from = model ? ` from ${ESCAPERS.comment(model.fileName)}` : "";
  const sample =
    "This is a sample pack, not an OMNI-FX product. omnifx-codegen is not affiliated with OMNI FX Studio.";
  const lines = [
    comment(`${MARK}${from}. Do not edit.`),
    ...(directives === "header" ? DIRECTIVES : []),
    ...(model?.sample ? [comment(sample)] : []),
    comment(`Checksum: ${UNSIGNED}`),
  ];
  const opening = style.opening?.exec(text)?.[0] ?? "";
  const body = directives === "script" ? withDirectivesInScript(text) : text.slice(opening.length);
  return { path, text: `${opening}${lines.join("\n")}\n\n${body}` };
}

/** Linters read a component's directives from its script. */
function withDirectivesInScript(text: string): string {
  return text.replace(
    /^<script\b(?:[^>"']|"[^"]*"|'[^']*')*>\r?\n(?=([ \t]*))/m,
    (tag, indent: string) => tag + DIRECTIVES.map((line) => `${indent}${line}\n`).join(""),
  );
}

export function hasHeader(text: string): boolean {
  return text.slice(0, 64).replace(/^\W+/, "").startsWith(MARK);
}

/** Fills in the header's checksum, once nothing else will change the text. */
export function sign({ path, text }: OutputFile): OutputFile {
  return { path, text: hasHeader(text) ? text.replace(CHECKSUM, checksumOf(path, text)) : text };
}

/** What the checksum in a header says of the file at this path. Nothing, if it has none. */
export function readChecksum(
  path: string,
  text: string,
): "intact" | "edited" | "copied" | undefined {
  const found = hasHeader(text) ? CHECKSUM.exec(text)?.[0] : undefined;
  if (found === undefined) return undefined;
  const right = checksumOf(path, text);
  if (found === right) return "intact";
  return found.split("-")[0] === right.split("-")[0] ? "edited" : "copied";
}

function checksumOf(path: string, text: string): string {
  const unsigned = text.replace(/^\ufeff/, "").replace(CHECKSUM, "");
  return `${hash(path.toLowerCase()).slice(0, 8)}-${hash(unsigned).slice(0, 16)}`;
}
