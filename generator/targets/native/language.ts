import { capitalize } from "../../base/text.js";
import type { PropertyModel } from "../../model/types.js";

/** How one language spells an identifier of the model, and which spellings it cannot take. */
export interface Style {
  spell(id: string): string;
  /** Keywords, inherited members and the names that the templates use. These get a `_`. */
  readonly reserved: ReadonlySet<string>;
}

/** A type of the SDK's, and the method of a view model instance that gives it. */
export type SdkProperty = readonly [type: string, getter: string];

export interface Language {
  readonly type: Style;
  /** The members of enums. */
  readonly constant: Style;
  /** Properties and methods. */
  readonly member: Style;
  /** Keywords that serve as names between backticks. */
  readonly quoted?: ReadonlySet<string>;
  /** Whether a property called `isOn` has the setter `setOn`, as on the JVM. */
  readonly dropsIs?: boolean;
  readonly primitives: Readonly<Record<"number" | "boolean" | "string", string>>;
  /** A number that need not be whole, as a literal. */
  fraction(value: number): string;
  /** The kinds of view model property that the SDK can reach. */
  readonly properties: Readonly<Partial<Record<PropertyModel["type"], SdkProperty>>>;
}

/** A set of words, written as one text. */
export const wordSet = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

export function camelCase(id: string): string {
  return id.charAt(0).toLowerCase() + id.slice(1);
}

/** In an identifier of the model, each capital starts a word. */
export function snakeCase(id: string): string {
  return id.replace(/(?<=[^_])(?=\p{Lu})/gu, "_").toLowerCase();
}

/** For languages without namespaces, the last part of one starts each name. */
export function prefixOf(namespace: string): string {
  const last = namespace.slice(namespace.lastIndexOf(".") + 1).replace(/^[_\d]+/, "");
  return last.charAt(0).toUpperCase() + last.slice(1);
}

const COMMON_KINDS = [
  ...["number", "string", "boolean", "color", "enum"],
  ...["trigger", "list", "image", "artboard"],
];

/** The kinds of property that every SDK has, for one that names them by a rule. */
export function commonProperties(rule: (kind: string) => SdkProperty): Language["properties"] {
  return Object.fromEntries(COMMON_KINDS.map((kind) => [kind, rule(capitalize(kind))]));
}
