// Types cannot guard plain JavaScript or data, and Rive ignores most mistakes in silence.
import type { ByName } from "./schema.js";

const show = (given: unknown): string =>
  typeof given === "string" ? JSON.stringify(given) : String(given);

export function invalid(what: string, given: unknown, valid: readonly string[]): RangeError {
  const fix = valid.length > 0 ? `Use one of ${valid.map(show).join(", ")}.` : "There is none.";
  return new RangeError(`Invalid ${what}: ${show(given)}. ${fix}`);
}

export function oneOf(what: string, valid: readonly string[] | undefined, given: unknown): string {
  if (!valid?.includes(given as string)) throw invalid(what, given, valid ?? []);
  return given as string;
}

/** The item of this name, among those that `fits` accepts. */
export function lookUp<Item>(
  what: string,
  items: ByName<Item> | undefined,
  name: unknown,
  fits: (item: Item) => boolean = () => true,
): Item {
  const item =
    typeof name === "string" && Object.hasOwn(items ?? {}, name) ? items?.[name] : undefined;
  if (item && fits(item)) return item;
  const valid = Object.entries(items ?? {}).flatMap(([key, each]) => (fits(each) ? key : []));
  throw invalid(what, name, valid);
}

export function mismatch(name: string, wanted: string, given: unknown): TypeError {
  return new TypeError(`${show(name)} takes ${wanted}, not ${show(given)}.`);
}

export function checkType(name: string, type: string, given: unknown): void {
  if (typeof given !== type || Number.isNaN(given)) throw mismatch(name, `a ${type}`, given);
}

/** The loaded file lacks something that the generated code knows of. */
export function missing(name: string): Error {
  return new Error(`The loaded file has no ${show(name)}. Run omnifx-codegen again.`);
}

/** The entries that are not `undefined`. */
export function given(values: object | undefined): [string, unknown][] {
  return Object.entries(values ?? {}).filter(([, value]) => value !== undefined);
}
