import type { ReadTitle, Title } from "./titles.js";
import type { FileNames, NamedValue } from "./types.js";
import { hasLetter, isAside, isVoid } from "./words.js";

/** What the titles above a place in the document say of the entries there. */
export interface Scope {
  /** Empty when no title names one. */
  readonly inputs: readonly string[];
  /** The nearest title names the input, and is not the title of the whole document. */
  readonly isDirect: boolean;
  /** A heading gave the input by a word that may be a category of icons, as `Theme` may. */
  readonly isInputGuessed: boolean;
  /** Empty for all packs. */
  readonly packs: readonly string[];
  /** Only the document's title names the pack. */
  readonly isPackAssumed: boolean;
  /** A heading gave the pack by a word that may be part of a category, as in `Core actions`. */
  readonly isPackGuessed: boolean;
  readonly isAside: boolean;
  readonly isVoid: boolean;
  /** The text of the nearest title, or of the one that made the scope void. */
  readonly title: string;
  /** The line of the nearest title. */
  readonly line: number;
}

export const TOP: Scope = {
  inputs: [],
  isDirect: false,
  isInputGuessed: false,
  packs: [],
  isPackAssumed: false,
  isPackGuessed: false,
  isAside: false,
  isVoid: false,
  title: "",
  line: 0,
};

export interface Entry extends NamedValue {
  /** A description of one word, or a short one in brackets, which may be all that tells two names apart. */
  readonly qualifier?: string | undefined;
  /** What follows the name in its line or cell. */
  readonly tail: string;
  /** From `proseScore`. */
  readonly prose: number;
}

export interface Note {
  readonly line: number;
  readonly cause: string;
  readonly mend: string;
}

/** Entries that stand or fall together: a list, a run of lines, or a column of a table. */
export interface Group {
  readonly scope: Scope;
  readonly entries: readonly Entry[];
  /** Its form marks a mapping, as `2 = Menu` does. Any list may be numbered `2. Menu`. */
  readonly isFirm: boolean;
  /** It may be something else, such as an example, and counts only where it fits with the rest. */
  readonly isDoubtful: boolean;
  /** It tells what to do with some values, as comments on code do, and may not name them at all. */
  readonly isExample: boolean;
  /**
   * What says that the entries are names: a column's header, the form of lines such as `2 = Menu`,
   * a list where names are expected, only a mention beside a value, or nothing.
   */
  readonly marking: "header" | "line" | "list" | "mention" | "none";
  /** The file's animation names bear it out. */
  readonly agrees?: boolean;
  /** Warnings that apply if the group is used. */
  readonly notes: readonly Note[];
}

export interface Reader {
  readonly title: ReadTitle;
  readonly fileNames: readonly FileNames[];
  /** By pack, the pack that the document says it builds on; `true` for the one before it. */
  readonly bases: Map<string, string | true>;
}

/** Keeps what a title or a sentence says of one pack building on another. */
export function noteBase({ bases }: Reader, title: Title, scope: Scope): void {
  if (title.base === undefined) return;
  for (const pack of title.packs ?? scope.packs) {
    if (typeof bases.get(pack) !== "string" && title.base !== pack) bases.set(pack, title.base);
  }
}

export const withInputs = (scope: Scope, inputs: readonly string[]): Scope =>
  inputs.length === 0
    ? scope
    : { ...scope, inputs, isDirect: inputs.length === 1, isInputGuessed: false, isAside: false };

export const withPacks = (scope: Scope, packs: readonly string[] | undefined): Scope =>
  packs === undefined ? scope : { ...scope, packs, isPackAssumed: false, isPackGuessed: false };

/** Among backgrounds, `Solid colors` are backgrounds. Among colors, `For dark backgrounds` are colors. */
function describesPaint({ inputs }: Scope, title: Title, text: string): boolean {
  if (title.isExact || title.isPure || /\b(?:icon|stroke|foreground)/i.test(text)) return false;
  const [outer, inner] = [inputs.join(), title.inputs.join()];
  if (outer === "BackgroundStyle") return inner === "ColorStyle";
  return (
    outer === "ColorStyle" &&
    inner === "BackgroundStyle" &&
    /\b(?:for|on|over)\s.*\b(?:back|bg)/i.test(text)
  );
}

/** The scope below a title. */
export function enter(reader: Reader, scope: Scope, text: string, line: number): Scope {
  if (!hasLetter(text) && !/\d\.\d/.test(text)) return scope;
  const title = reader.title(text);
  noteBase(reader, title, scope);
  const isDirect = scope.isDirect && (title.packs !== undefined || title.base !== undefined);
  const inputs = describesPaint(scope, title, text) ? scope.inputs : title.inputs;
  const inner = {
    ...withPacks(
      withInputs({ ...scope, isDirect, line, title: scope.isVoid ? scope.title : text }, inputs),
      title.packs,
    ),
    ...(inputs.length > 0 && { isInputGuessed: !title.isExact }),
    ...(title.packs && { isPackGuessed: !title.isPure && title.base === undefined }),
  };
  if (title.isPure) return inner;
  return {
    ...inner,
    isAside: inner.isAside || isAside(text),
    isVoid: scope.isVoid || isVoid(text),
  };
}

/** The scope below the title of the whole document, which says less than that of a section. */
export function enterDocument(reader: Reader, text: string, line: number): Scope {
  const { inputs, packs = [] } = reader.title(
    text.replace(/omni[- ]?fx studio(?! pack| naming)/i, ""),
  );
  return { ...TOP, inputs, packs, isPackAssumed: packs.length > 0, line };
}
