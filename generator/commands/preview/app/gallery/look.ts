import type { Choice, GalleryData, Snippet } from "../data.js";

/** The style that the controls have chosen, as `createIcon` takes it. */
export interface Look {
  color: number;
  background: number;
  hover: number;
  gradient: boolean;
  disabled: boolean;
}

const TYPES = { color: "ColorStyle", background: "BackgroundStyle", hover: "HoverStyle" } as const;

/** The code that draws an icon in this look, the usage in pieces. Defaults are left out. */
export function codeFor(
  snippet: Snippet,
  choices: GalleryData["choices"],
  icon: Choice,
  look: Look,
): { imports: string; usage: string[] } {
  const changed = (["color", "background", "hover"] as const).filter(
    (set) => look[set] !== choices[set][0]?.value,
  );
  const parts = [
    snippet.parts.icon[icon.value],
    ...changed.map((set) => snippet.parts[set][look[set]]),
    look.gradient && snippet.gradient,
    look.disabled && snippet.disabled,
  ].filter(Boolean);
  const end = (index: number) => (index < parts.length - 1 ? snippet.separator : snippet.close);
  const sets = ["Icon", ...changed.map((set) => TYPES[set])].sort().join(", ");
  return {
    imports: snippet.imports.replace("{ %sets }", `{ ${sets} }`),
    usage: [snippet.open, ...parts.map((part, index) => `${part}${end(index)}`)],
  };
}
