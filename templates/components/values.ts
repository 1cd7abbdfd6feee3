// Props that hold objects are compared by content, since each render may build them anew.

type Values = Record<string, unknown>;

/** An object of values, as opposed to a view model's instance, an image or a file's bytes. */
const isValues = (value: unknown): value is Values =>
  !!value &&
  Object.getPrototypeOf(value) === Object.prototype &&
  typeof (value as Values)["assign"] !== "function";

/**
 * A copy that later edits leave alone. Making it reads each value, so reactive state is tracked.
 *
 * @param unwrap Takes a framework's proxy off each thing that is not copied.
 */
export function copy<Value>(value: Value, unwrap = <Of>(each: Of): Of => each): Value {
  if (Array.isArray(value)) return value.map(unwrap) as Value;
  if (!isValues(value)) return unwrap(value);
  return Object.fromEntries(
    Object.entries(value).map(([key, each]) => [key, copy(each, unwrap)]),
  ) as Value;
}

export function same(a: unknown, b: unknown): boolean {
  if (a instanceof URL || b instanceof URL) return String(a) === String(b);
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((each, at) => same(each, b[at]));
  }
  if (!isValues(a) || !isValues(b)) return Object.is(a, b);
  return Object.keys({ ...a, ...b }).every((key) => same(a[key], b[key]));
}

/** The values that are new or differ, by path: `owner/name`. */
export function changes(before: unknown, next: unknown, prefix = ""): [string, unknown][] {
  return Object.entries(next ?? {}).flatMap(([name, value]): [string, unknown][] => {
    const old = isValues(before) ? before[name] : undefined;
    if (isValues(value)) return changes(old, value, `${prefix}${name}/`);
    return value === undefined || same(old, value) ? [] : [[prefix + name, value]];
  });
}
