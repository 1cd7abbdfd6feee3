import { distance } from "fastest-levenshtein";

/** The valid name that a wrong one is most like, unless they have little in common. */
export function nearest(name: string, valid: readonly string[]): string | undefined {
  const share = (other: string) =>
    distance(name.toLowerCase(), other.toLowerCase()) / Math.max(name.length, other.length);
  const [best] = valid.toSorted((a, b) => share(a) - share(b));
  return best !== undefined && (valid.length === 1 || share(best) <= 0.6) ? best : undefined;
}
