/** Longer text is prose, and no more of it is searched. This bounds the work on one line. */
export const LONGEST = 300;
/** The same bound for a name together with its description. */
export const LONGEST_LABEL = 1200;

export const hasLetter = (text: string): boolean => /\p{L}/u.test(text);

const partsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

/** `iconColours` gives `icon` and `color`: lower-case words, in one spelling and the singular. */
export function wordsOf(text: string): string[] {
  const start = text.slice(0, LONGEST);
  const spaced = start.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ");
  return partsOf(spaced).map((word) =>
    word
      .replace("colour", "color")
      .replace(/^ind(?:ice|exe)s$/, "index")
      .replace(/(?<=[a-z]{2}[^su])(?<!thi|alway|serie|canva)s$/, ""),
  );
}

/** `moodindex` for `Mood indexes`: how titles are compared with the names of inputs and packs. */
export const joinWords = (text: string): string => wordsOf(text).join("");

/** What stays the same however a name is spelt: `check mark`, `Check-Mark`. */
export const keyOf = (name: string): string => partsOf(name).join("");

/** A test for any of these words, which are given as `wordsOf` spells them. */
export function hasAnyOf(words: string): (text: string) => boolean {
  const pattern = new RegExp(`(?:^| )(?:${words.split(/,\s+/).join("|")})(?: |$)`);
  return (text) => pattern.test(wordsOf(text).join(" "));
}

/** `Quick start`, `Recommended pairs`: the title of a part that may hold numbers, but seldom names. */
export const isOffTopic = (text: string): boolean =>
  isOtherTopic(text) || (isAdvice(text) && !isOnNames(text));
const isAdvice =
  hasAnyOf(`recommended, suggested, combination, combo, pair, pairing, recipe, use case, most used,
    best for, ideal for, mood, vibe, advice`);
const isOnNames = hasAnyOf(`name, naming, index, constant, enum, mapping`);
const isOtherTopic =
  hasAnyOf(`quick ?start, getting started, get started, how, usage, using, step, install, installation,
    setup, set up, integration, example, tip, note, faq, troubleshooting, instruction, tutorial,
    workflow, license, licence, licensing, term, refund, support, contact, credit, about, overview,
    introduction, feature, requirement, prerequisite, spec, specification, size, speed, timing,
    duration, price, pricing, platform, practice, rule, convention, performance, roadmap, popular,
    to use, important, checklist, what s included, file structure, see also, remember, reminder,
    why, before, other input,
    ^default(?: value)?$, ^(?:in)?valid value$, ^content$, ^history$`);

/** `Changelog`, `v1.2`, `Contents`: the title of a part whose numbers are not today's values. */
export const isOldOrPlanned = (text: string): boolean =>
  isOtherTime(text) ||
  // In the singular, it is a usual category of icons.
  /^\W*contents\W*$/i.test(text) ||
  /^\[?(?:v|version )?\d+\.\d+(?:\.\d+)?\]?(?:$|\s[-–—(]\s?\d)/i.test(text);
const isOtherTime = hasAnyOf(`change ?log, release note, (?:version|revision|release) history,
  ^change$, ^table of content$, ^toc$, deprecated, obsolete, removed, retired, legacy, coming soon,
  planned, upcoming, (?:old|previous|former) (?:name|mapping|index|value|numbering|layout|list|order|version|icon)`);

/** `Total: 7` is a fact about the pack, whatever stands around it. */
export const isFact =
  hasAnyOf(`version, revision, total, count, duration, fps, ms, px, year, copyright, updated, default,
    frame rate, number of, quantity, qty`);

/** `Size: 24` is a measure or a fact as a rule, but an icon may be called `Size`. */
export const isQuantity = (text: string): boolean => isFact(text) || isMeasure(text);
const isMeasure =
  hasAnyOf(`size, width, height, delay, time, timing, timeout, speed, frame, price, cost, step, page,
    date, release, added, since, opacity, scale, weight, stroke, radius, min, max, range, artboard,
    state machine, layer, morph, transition, kb, mb, seat, old, previous, x, y`);

/** `400 ms` and `7 icons` are amounts, not entries. */
export const isUnit = (text: string): boolean =>
  /^(?:%|[x×] ?\d|(?:ms|s|sec|px|pt|dp|fps|hz|kb|mb|(?:milli)?seconds?|minutes?|days?|(?:[a-z]+ )?(?:icons|colou?rs|backgrounds|inputs|styles|states|effects|packs|values))\b(?!-))/i.test(
    text,
  );

/** What stands where a value has no name. */
export const isPlaceholder = (name: string): boolean =>
  /^(?:n\/a|tb[acd]|reserved|unused|not used|unassigned|removed|deprecated|coming soon|not (?:included|available))$/i.test(
    name,
  );

const GRAMMAR = /\s(?:the|your|you|our|is|are|was|will|must|should|can|it|this|that|then|when)\s/i;
const TECHNICAL =
  /icon ?index|click ?trigger|state ?machine|(?:color|background|hover)style|\.(?:riv|md|zip|js)\b|https?:|\bnpm\b|\d ?ms\b|\w\(\)/i;
const INSTRUCTION =
  /^(?:set|fire|load|install|import|wait|use|choose|pick|select|unzip|extract|call|run|trigger|ensure|keep|make|do|don't|never|always|avoid|read|see|visit|enjoy|fixed|added|updated|improved|initial|switch|show)\s+\S/i;

/** Whether a name reads as a sentence. These are numbers so that a list can have a mean. */
export const Prose = { No: 0, Maybe: 1, Surely: 2 } as const;

/**
 * `Add to Cart` is a name, `Arrow Up Right Circle` and `Switch Camera` may be, and `Fire the
 * trigger` is not. Names seldom have more than three words, and never more than five.
 */
export function proseScore(name: string, description: string, endsInStop: boolean): number {
  const count = name.split(/\s+/).filter((word) => keyOf(word) !== "").length;
  if (count > 5 || TECHNICAL.test(name) || (count > 2 && GRAMMAR.test(` ${name} `)))
    return Prose.Surely;
  // Chinese and Japanese have no spaces. Twelve characters are about four words.
  const isLong = count > 3 || /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]{12}/u.test(name);
  const isInstruction = INSTRUCTION.test(`${name} ${description}`);
  return isLong || isInstruction || (count > 1 && endsInStop) ? Prose.Maybe : Prose.No;
}
