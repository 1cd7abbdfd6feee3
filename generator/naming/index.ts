import { InputError, quote } from "../base/problems.js";
import { decodeText } from "../base/text.js";
import type { NamedValue, Naming, NamingQuery } from "./types.js";

export type { NamedValue, Naming, NamingQuery } from "./types.js";

/** The document names no value of this pack. */
export class NoMapping extends InputError {
  override readonly name = "NoMapping";
}

/** Reads rows of the form `| 2 | Menu |` and `2 = Menu`, as values of the default input. */
export function readNaming(bytes: Uint8Array, { file, defaultInput }: NamingQuery): Naming {
  const values = new Map<number, NamedValue>();
  for (const [index, text] of decodeText(bytes, file).split("\n").entries()) {
    const [, digits, name] = /^\|? *(\d+) *[|=] *(\p{L}[^|]*)/u.exec(text) ?? [];
    if (digits === undefined || name === undefined) continue;
    const entry = { value: Number(digits), name: name.trim(), line: index + 1 };
    const earlier = values.get(entry.value);
    if (earlier !== undefined && earlier.name !== entry.name) {
      const cause = `Value ${entry.value} is also ${quote(earlier.name)} on line ${earlier.line}.`;
      throw new InputError({ file, line: entry.line, cause, mend: "Keep one name." });
    }
    values.set(entry.value, entry);
  }
  if (values.size === 0 || defaultInput === undefined) {
    throw new NoMapping({
      file,
      cause: "It holds no mapping.",
      mend: "Add lines like `2 = Menu`.",
    });
  }
  return { inputs: new Map([[defaultInput, [...values.values()]]]), warnings: [] };
}
