// Prints plain data as a TypeScript literal. All text passes through the escapers.
import { ESCAPERS } from "../../base/escape.js";

/** An expression that is printed as it stands. It must hold no text of a user's. */
export class Code {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** An object whose keys are a user's names is a `Map`, where `__proto__` is a key like any other. */
export type Literal =
  | string
  | number
  | boolean
  | Code
  | readonly Literal[]
  | ReadonlyMap<string, Literal>
  | { readonly [key: string]: Literal | undefined };

const WIDTH = 100;

/** @param taken How much of the first line is in use. */
export function printLiteral(value: Literal, indent = "", taken = 0): string {
  if (typeof value === "string") return ESCAPERS.ts(value);
  if (typeof value !== "object") return String(value);
  if (value instanceof Code) return value.text;

  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const items: string[] = [];
  const add = (each: Literal | undefined, key: string | number) => {
    const label = isList ? "" : `${ESCAPERS.tsKey(String(key))}: `;
    if (each !== undefined)
      items.push(label + printLiteral(each, inner, inner.length + label.length));
  };
  if (isList || value instanceof Map) (value as Literal[]).forEach(add);
  else for (const key in value) add((value as Record<string, Literal | undefined>)[key], key);
  const open = isList ? "[" : "{";
  const close = isList ? "]" : "}";
  if (items.length === 0) return `${open}${close}`;
  const line = isList ? `[${items.join(", ")}]` : `{ ${items.join(", ")} }`;
  if (taken + line.length < WIDTH && !line.includes("\n")) return line;
  const isTable = Object.values(value).every(isList ? isRow : Number.isFinite);
  const rows = isTable && !(value instanceof Map) ? fill(items, WIDTH - inner.length) : items;
  return `${open}\n${inner}${rows.join(`,\n${inner}`)},\n${indent}${close}`;
}

/** Artwork has thousands of these, and one line for each would be too many. */
const isRow = (value: unknown): boolean => typeof value === "number" || Array.isArray(value);

/** Puts as many items on each line as fit. */
function fill(items: readonly string[], width: number): string[] {
  const rows: string[] = [];
  for (const item of items) {
    const joined = `${rows.at(-1)}, ${item}`;
    if (rows.length > 0 && joined.length < width && !joined.includes("\n"))
      rows.splice(-1, 1, joined);
    else rows.push(item);
  }
  return rows;
}
