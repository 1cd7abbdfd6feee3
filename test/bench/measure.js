import { cpus } from "node:os";

export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export const machine = () =>
  `${cpus().length} × ${cpus()[0].model.trim()}, Node.js ${process.versions.node}`;

/** Prints rows of equal keys as a Markdown table. */
export function table(title, rows) {
  const columns = Object.keys(rows[0]);
  const lines = [columns, columns.map(() => "---"), ...rows.map(Object.values)];
  console.log(`\n## ${title}\n\n${lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n")}`);
}

export const ms = (value) => `${value.toFixed(value < 20 ? 2 : 0)} ms`;
export const mb = (bytes) => `${(bytes / 2 ** 20).toFixed(1)} MB`;
