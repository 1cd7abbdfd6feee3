import type { ReadTitle, Title } from "./titles.js";
import type { NamingQuery } from "./types.js";
import { hasLetter, isOffTopic, isOldOrPlanned } from "./words.js";

/** What every step of reading one document needs. */
export interface Reader extends NamingQuery {
  /** Spelt as titles give it: `mypack` for `my-pack`. */
  readonly packKey: string;
  readonly title: ReadTitle;
  /** For each pack, the `base` that the document has given it. */
  readonly bases: Map<string, string | true>;
}

/** What the titles above a place in the document say about the entries there. */
export interface Scope {
  /** Empty when no title names one. */
  readonly inputs: readonly string[];
  /** True right below `## Icons`. False below a subheading of it, or below the document's title. */
  readonly isInputNamed?: boolean | undefined;
  /** `Theme` gave the input, where `ColorStyle` would be sure. It may be a category of icons. */
  readonly isInputGuessed?: boolean | undefined;
  /** Empty for all packs. */
  readonly packs: readonly string[];
  /** Only the document's title names the pack. */
  readonly isPackAssumed?: boolean | undefined;
  /** `Core actions` gave the pack, where `Core` would be sure. It may be a category of icons. */
  readonly isPackGuessed?: boolean | undefined;
  /** Below a title such as `Quick start`. */
  readonly isOffTopic?: boolean | undefined;
  /** Below a title such as `Changelog`. */
  readonly isOldOrPlanned?: boolean | undefined;
  /** The text of the nearest title, or of the one that set `isOldOrPlanned`. */
  readonly title: string;
  /** The line of the nearest title. */
  readonly line: number;
}

export const TOP: Scope = { inputs: [], packs: [], title: "", line: 0 };

/** From `Includes all Core icons` below `## Studio`, records that Studio builds on Core. */
export function recordBase({ bases }: Reader, title: Title, scope: Scope): void {
  if (title.base === undefined) return;
  for (const pack of title.packs ?? scope.packs) {
    if (typeof bases.get(pack) !== "string" && title.base !== pack) bases.set(pack, title.base);
  }
}

export function withInputs(scope: Scope, inputs: readonly string[], isInputGuessed = false): Scope {
  if (inputs.length === 0) return scope;
  return { ...scope, inputs, isInputNamed: inputs.length === 1, isInputGuessed, isOffTopic: false };
}

export const withPacks = (scope: Scope, packs: Title["packs"], isPackGuessed = false): Scope =>
  packs === undefined ? scope : { ...scope, packs, isPackAssumed: false, isPackGuessed };

/** Among backgrounds, `Solid colors` are backgrounds. Among colors, `For dark backgrounds` are colors. */
function isKindOfOuter({ inputs }: Scope, title: Title, text: string): boolean {
  if (title.isExact || title.isSubjectOnly) return false;
  if (/\b(?:icon|stroke|foreground)/i.test(text)) return false;
  const change = `${inputs} to ${title.inputs}`;
  if (change === "BackgroundStyle to ColorStyle") return true;
  return (
    change === "ColorStyle to BackgroundStyle" && /\b(?:for|on|over)\s.*\b(?:back|bg)/i.test(text)
  );
}

/** The scope below a title. */
export function enter(reader: Reader, outer: Scope, text: string, line: number): Scope {
  if (!hasLetter(text) && !/\d\.\d/.test(text)) return outer;
  const title = reader.title(text);
  const { packs, base, isSubjectOnly } = title;
  recordBase(reader, title, outer);
  // `### Core` below `## Icons` divides the icons, and does not change the subject.
  const isInputNamed = outer.isInputNamed && (packs !== undefined || base !== undefined);
  let scope: Scope = {
    ...outer,
    isInputNamed,
    line,
    title: outer.isOldOrPlanned ? outer.title : text,
  };
  const inputs = isKindOfOuter(outer, title, text) ? outer.inputs : title.inputs;
  scope = withInputs(scope, inputs, !title.isExact);
  scope = withPacks(scope, packs, !isSubjectOnly && base === undefined);
  if (isSubjectOnly) return scope;
  return {
    ...scope,
    isOffTopic: scope.isOffTopic || isOffTopic(text),
    isOldOrPlanned: scope.isOldOrPlanned || isOldOrPlanned(text),
  };
}

/** The scope below the title of the whole document, where `OMNI-FX Studio` is the vendor. */
export function enterDocument(reader: Reader, text: string, line: number): Scope {
  const subject = text.replace(/omni[- ]?fx studio(?! pack| naming)/i, "");
  const { inputs, packs = [] } = reader.title(subject);
  return { ...TOP, inputs, packs, isPackAssumed: packs.length > 0, line };
}
