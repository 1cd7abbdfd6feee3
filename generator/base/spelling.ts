/** The edits from one word to another, where a swap of neighbours is one edit. */
export function distance(from: string, to: string): number {
  const rows: number[][] = [];
  const at = (i: number, j: number) => rows[i]?.[j] ?? Infinity;
  for (let i = 0; i <= from.length; i++) {
    const row: number[] = (rows[i] = [i]);
    for (let j = 1; j <= to.length; j++) {
      const isSwap = from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
      row[j] = Math.min(
        at(i - 1, j) + 1,
        at(i, j - 1) + 1,
        at(i - 1, j - 1) + Number(from[i - 1] !== to[j - 1]),
        isSwap ? at(i - 2, j - 2) + 1 : Infinity,
      );
    }
  }
  return at(from.length, to.length);
}

/** Longer names are compared by their start. */
const LONGEST = 100;

const loosely = (one: string, other: string) =>
  distance(one.slice(0, LONGEST).toLowerCase(), other.slice(0, LONGEST).toLowerCase());

/** The valid name that a wrong one is most like, unless they have little in common. */
export function nearest(name: string, valid: readonly string[]): string | undefined {
  const share = (other: string) =>
    loosely(name, other) / Math.min(LONGEST, Math.max(name.length, other.length));
  const [best] = valid.map((each) => [each, share(each)] as const).sort((a, b) => a[1] - b[1]);
  return best && (valid.length === 1 || best[1] <= 0.6) ? best[0] : undefined;
}

/**
 * Whether one name looks like a slip of the fingers for another: `icnos` for `icons`. Two of a
 * series do not, such as `level1` and `level2`, or `card_a` and `card_b`.
 */
export function isMisspelling(name: string, right: string): boolean {
  if (name.toLowerCase() === right.toLowerCase()) return name !== right;
  const stem = (text: string) =>
    text
      .replace(/[-_ ]?\d+|[-_ ][a-z](?![a-z])|(?<=[a-z])[A-Z](?![a-z])/g, "")
      .replace(/[-_ ][A-Z]$/, "");
  if (stem(name) === stem(right)) return false;
  const length = Math.min(name.length, right.length);
  return length >= 3 && loosely(name, right) <= (length < 10 ? 1 : 2);
}
