// The pieces of the example code that `init` prints and the preview page copies.
import type { Member, Model, Pack, ValueSet } from "../model/types.js";
import type { RenderOptions } from "./render-options.js";

/** The real names and paths that a snippet is written with. */
export interface SnippetContext {
  readonly model: Model;
  readonly options: RenderOptions;
  readonly isJs: boolean;
  /** The app's npm packages. */
  readonly packages: ReadonlySet<string>;
  /** Where a page finds the `.riv`, unless the bundler sees to that. It needs no escaping. */
  readonly url: string | undefined;
  /** The `.riv`, relative to the folder of the app's assets. */
  readonly asset: string;
  /** The `.riv` and the output folder, relative to the config. */
  readonly path: string;
  readonly directory: string;
  /** Such a path, as the snippet's file sees it. */
  fromCode(path: string): string;
}

export interface Example {
  readonly code: string;
  /** What the app needs before the code can run. */
  readonly steps?: readonly string[];
}

export type SetName = "icon" | "color" | "background" | "hover";

/** The code for an icon is `open`, the parts that apply joined by `separator`, then `close`. */
export interface IconSyntax {
  /** The target's name for people. */
  readonly label: string;
  /** The lines that a file needs once. `{ %sets }` stands for the enums in use. */
  readonly imports: string;
  readonly open: string;
  readonly separator: string;
  readonly close: string;
  /** By the member's value. */
  readonly parts: Readonly<Record<SetName, Readonly<Record<number, string>>>>;
  readonly gradient: string;
  readonly disabled: string;
}

/** What an icon is to look like. What is absent keeps its default, and is left out of the code. */
export interface Look extends Partial<Record<SetName, number | undefined>> {
  readonly gradient?: boolean;
  readonly disabled?: boolean;
}

/** The icon of the first example, in a colour that can be seen on white. */
export interface FirstIcon {
  readonly pack: Pack;
  readonly icon: Member;
  /** Absent when the default will do. */
  readonly color: Member | undefined;
  /** What `iconSyntax` makes of the two. */
  readonly imports: string;
  readonly code: string;
}

const ENUMS = {
  icon: "Icon",
  color: "ColorStyle",
  background: "BackgroundStyle",
  hover: "HoverStyle",
};
const SET_NAMES = Object.keys(ENUMS) as SetName[];

/** The code that draws an icon, in pieces between which a line may break. */
export function spellIcon(syntax: IconSyntax, look: Look): { imports: string; usage: string[] } {
  const used = SET_NAMES.filter((set) => look[set] !== undefined);
  const parts = [
    ...used.map((set) => syntax.parts[set][look[set] ?? 0]),
    look.gradient && syntax.gradient,
    look.disabled && syntax.disabled,
  ].filter(Boolean);
  const end = (index: number) => (index < parts.length - 1 ? syntax.separator : syntax.close);
  const enums = used.map((set) => ENUMS[set]).sort();
  return {
    imports: syntax.imports.replace("{ %sets }", `{ ${enums.join(", ")} }`),
    usage: [syntax.open, ...parts.map((part, index) => `${part}${end(index)}`)],
  };
}

/** Spells the argument for every member of the pack's four sets. */
export function spellParts(
  pack: Pack,
  spell: (option: SetName, set: ValueSet, member: Member) => string,
): IconSyntax["parts"] {
  const partsOf = (option: SetName) =>
    Object.fromEntries(
      pack[option].members.map((member) => [member.value, spell(option, pack[option], member)]),
    );
  return {
    icon: partsOf("icon"),
    color: partsOf("color"),
    background: partsOf("background"),
    hover: partsOf("hover"),
  };
}

export const lines = (...each: string[]): string => each.join("\n");
