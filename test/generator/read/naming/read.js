import { readNaming } from "../../../../generator/read/naming/index.js";

const INPUTS = [
  "IconIndex",
  "ColorStyle",
  "BackgroundStyle",
  "HoverStyle",
  "GradientFill",
  "DisabledState",
];

export const read = (text, query = {}) =>
  readNaming(typeof text === "string" ? Buffer.from(text) : text, {
    file: "NAMING.md",
    pack: "starter",
    inputs: INPUTS,
    defaultInput: "IconIndex",
    ...query,
  });

/** A result in short: `{ IconIndex: "1 Home, 2 Menu" }`, with `warnings` when there are any. */
export function summary(text, query) {
  const { inputs, warnings } = read(text, query);
  const lists = [...inputs].map(([input, values]) => [
    input,
    values
      .toSorted((a, b) => a.value - b.value)
      .map(({ value, name }) => `${value} ${name}`)
      .join(", "),
  ]);
  if (warnings.length > 0) lists.push(["warnings", warnings.map((w) => `${w.line}: ${w.cause}`)]);
  return Object.fromEntries(lists);
}

export const THREE = "1 Home, 2 Menu, 3 Close";
export const LINES = "1 = Home\n2 = Menu\n3 = Close\n";
export const LIST = "1. Home\n2. Menu\n3. Close\n";
export const TABLE = "| # | Name |\n|---|---|\n| 1 | Home |\n| 2 | Menu |\n| 3 | Close |\n";
export const fence = (code, language = "") => `\`\`\`${language}\n${code}\n\`\`\`\n`;

/** A Markdown table from rows written as `a|b`. */
export const table = (head, ...rows) =>
  [head, head.replace(/[^|]+|(?<=^|\|)(?=\||$)/g, "---"), ...rows]
    .map((row) => `| ${row.replaceAll("|", " | ")} |\n`)
    .join("");
