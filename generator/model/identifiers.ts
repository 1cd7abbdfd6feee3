// The one place where a user's text becomes an identifier.
import { fnv1a } from "../base/fnv.js";
import { groupBy } from "../base/lists.js";
import { capitalize } from "../base/text.js";

/**
 * Scripts whose letters every target's compiler accepts. A fixed list also keeps the output from
 * depending on the Unicode version of the Node.js that wrote it.
 */
const SCRIPTS =
  "0-9A-Za-z\\u00c0-\\u024f\\u0386-\\u03ce\\u0400-\\u04ff\\u0531-\\u0586\\u05d0-\\u05ea" +
  "\\u0621-\\u064a\\u0671-\\u06d3\\u0901-\\u094d\\u0e01-\\u0e4e\\u10d0-\\u10fa\\u1e00-\\u1ef9" +
  "\\u3041-\\u30fe\\u4e00-\\u9fa5\\uac00-\\ud7a3";

/** Compilers and file systems have limits, and nobody types more. */
const LONGEST_NAME = 200;

const ASCII_WORD = /[A-Z]+(?![a-z])[0-9]*|[A-Z]?[a-z]+[0-9]*|[0-9]+(?:[a-z]+|[A-Z](?![a-z]))?/g;
let unicodePatterns: { foreign: RegExp; word: RegExp } | undefined;

/** Splits at punctuation and at changes of case: `QRCode_v2` gives `QR`, `Code`, `v2`. */
export function words(name: string): string[] {
  const text = name.slice(0, LONGEST_NAME).replace(/(?<=\w)['’](?=[a-z])/g, "");
  if (!/[^ -~]/.test(text)) return text.match(ASCII_WORD) ?? [];
  unicodePatterns ??= {
    // eslint-disable-next-line no-misleading-character-class -- it lists single code points
    foreign: new RegExp(`[^${SCRIPTS}]`, "g"),
    word: /\p{Lu}+(?!\p{Ll})\d*|\p{Lu}?\p{Ll}+\d*|[\p{Lo}\p{Lm}][\p{Lo}\p{Lm}\p{M}]*\d*|\d+(?:[a-z]+|[A-Z](?![a-z]))?/gu,
  };
  const { foreign, word } = unicodePatterns;
  return text.normalize("NFKC").replace(foreign, " ").match(word) ?? [];
}

/** A PascalCase identifier, or `fallback` for a name without letters or digits. */
export function pascalCase(name: string, fallback = "Unnamed"): string {
  let id = "";
  for (const word of words(name)) id += capitalize(word);
  id ||= fallback;
  return /^\d/.test(id) ? `_${id}` : id;
}

/** What is left of a name when case and punctuation do not count. */
export function looseKey(name: string): string {
  return words(name).join("").toLowerCase();
}

/** Takes `wanted`, or the first free identifier after it. */
export function claim(wanted: string, taken: Set<string>): string {
  let id = wanted;
  for (let count = 2; taken.has(id); count++) id = `${wanted}_${count}`;
  taken.add(id);
  return id;
}

/**
 * Gives each item an identifier of its own. Where several want the same, one whose key is spelled
 * just so keeps it, and the others get a suffix made from their key. So an identifier does not
 * come to mean something else when a designer reorders the file.
 *
 * @param keyOf What tells the item from the others; it must be unique.
 */
export function identify<Item extends { readonly name: string }>(
  items: readonly Item[],
  keyOf: (item: Item) => string = (item) => item.name,
  idOf: (item: Item) => string = (item) => pascalCase(keyOf(item)),
): (Item & { id: string })[] {
  const identified = items.map((item) => Object.assign({}, item, { id: idOf(item) }));
  const taken = new Set(identified.map(({ id }) => id));
  if (taken.size === items.length) return identified;
  const rivals = groupBy(identified, ({ id }) => id);
  return items.map((item, at) => {
    const [key, id] = [keyOf(item), identified[at]?.id ?? ""];
    if (rivals.get(id)?.length === 1 || key === id) return { ...item, id };
    const suffix = (fnv1a(Buffer.from(key)) % 36 ** 4).toString(36).padStart(4, "0");
    return { ...item, id: claim(`${id}_${suffix}`, taken) };
  });
}

/** Names as a list of the model: each once, with an identifier. */
export function nameList(names: Iterable<string>): { name: string; id: string }[] {
  return identify(Array.from(new Set(names), (name) => ({ name })));
}
