import { spellIcon } from "../../../../targets/snippet.js";
import type { Choice, GalleryData, Snippet } from "../data.js";

/** The style that the controls have chosen, as `createIcon` takes it. */
export interface Look {
  color: number;
  background: number;
  hover: number;
  gradient: boolean;
  disabled: boolean;
  inputs?: Record<string, boolean | number>;
}

/** The code that draws an icon in this look, the usage in pieces. Defaults are left out. */
export function codeFor(
  snippet: Snippet,
  choices: GalleryData["choices"],
  icon: Choice,
  look: Look,
): { imports: string; usage: string[] } {
  const changed = (set: "color" | "background" | "hover") =>
    look[set] === choices[set][0]?.value ? undefined : look[set];
  return spellIcon(snippet, {
    ...look,
    icon: icon.value,
    color: changed("color"),
    background: changed("background"),
    hover: changed("hover"),
  });
}
