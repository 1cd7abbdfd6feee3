import { quote } from "../../base/problems.js";
import type { Change, Detail } from "./change.js";

/** The changes for people: those that break app code first. */
export function describeChanges(changes: readonly Change[], isSameFile: boolean): string[] {
  if (changes.length === 0) {
    return [
      isSameFile
        ? "No changes."
        : "The files differ, but not in any name or value that code can use.",
    ];
  }
  const breaking = changes.filter((change) => change.breaking);
  const others = changes.filter((change) => !change.breaking);
  // Each icon brings four animations and four states, which would bury the rest.
  const inner = others.filter(({ subject }) => subject === "animation" || subject === "state");
  const folded = new Set(inner.length > 12 ? inner : []);
  const listed = others.filter((change) => !folded.has(change)).map(describeChange);
  if (folded.size > 0)
    listed.push(`and ${folded.size} among animations and states, which --json lists`);

  const section = (title: string, lines: string[]) =>
    lines.length > 0 ? [title, ...lines.map((line) => `  ${line}`), ""] : [];
  const count = `${changes.length} ${changes.length === 1 ? "change" : "changes"}`;
  return [
    ...section("Breaking", breaking.map(describeChange)),
    ...section("Compatible", listed),
    `${count}, ${breaking.length || "none"} breaking.`,
  ];
}

const show = (detail: Detail) =>
  typeof detail === "string" ? quote(detail) : String(detail ?? "none");

function describeChange({ kind, subject, path, aspect, from, to, note, allowed }: Change): string {
  const isConstant = subject === "value" || subject === "value set";
  const name = isConstant ? path.join(".") : `${subject} ${path.map(quote).join(" › ")}`.trim();
  // Types and identifiers are ours, and need no quotes.
  const plain = kind === "changed" || (kind === "renamed" && !isConstant) ? show : String;
  let detail = "";
  if (kind === "renamed") detail = ` → ${plain(to ?? null)}`;
  else if (from !== undefined && to !== undefined) {
    detail = `: ${aspect ? `${aspect} ` : ""}${plain(from)} → ${plain(to)}`;
  } else if ((from ?? to) !== undefined) detail = ` (${from ?? to})`;
  return `${kind.padEnd(10)} ${name}${detail}${note ? `; ${note}` : ""}${allowed ? " (allowed)" : ""}`;
}
