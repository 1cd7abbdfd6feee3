// The colours that the SVG renderer takes beyond the pack's own.
import { nameOf, resolve, type Members } from "../core/pack.js";
import type { NamedColor } from "./named-colors.js";

type ColorFunction =
  | `${"rgb" | "hsl"}${"a" | ""}`
  | `${"ok" | ""}${"lab" | "lch"}`
  | "hwb"
  | "color"
  | "color-mix"
  | "light-dark"
  | "var";

/** A colour as CSS writes it. Its keywords are in lower case, so a misspelt name of the pack is none. */
export type CssColor = "currentColor" | `#${string}` | `${ColorFunction}(${string})` | NamedColor;

const CSS_COLOR = /^(currentColor|#\w+|(?!url)[a-z-]+(\([^]*\))?)$/;

function isCssColor(text: string): boolean {
  // A server, a unit test and React Native have no parser of CSS to ask.
  const css = (globalThis as { CSS?: { supports?(name: string, value: string): boolean } }).CSS;
  return CSS_COLOR.test(text) && (css?.supports?.("color", text) ?? true);
}

/** The value of one of the pack's colours, or else a CSS colour. It throws for anything else. */
export function resolveColor(members: Members, given: unknown): number | string {
  if (given == null) return "currentColor";
  const isCss = typeof given === "string" && !nameOf(members, given) && isCssColor(given);
  return isCss ? given : resolve("color", members, given, ", or a CSS colour");
}
