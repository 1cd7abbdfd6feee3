/** Longer text is prose, and no more of it is searched. This bounds the work on one line. */
export const LONGEST = 300;

export const hasLetter = (text: string): boolean => /\p{L}/u.test(text);

const partsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

/** Lower-case words, also out of `camelCase` and `snake_case`, in one spelling and the singular. */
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

/** What stays the same however a name is spelt: `check mark`, `Check-Mark`. */
export const keyOf = (name: string): string => partsOf(name).join("");

const oneOf = (words: string) =>
  new RegExp(`(?:^| )(?:${words.trim().split(/,\s+/).join("|")})(?: |$)`);
const has = (pattern: RegExp) => (text: string) => pattern.test(wordsOf(text).join(" "));

/** How surely a header or key announces the values: 3 for `Index`, 1 for `#`, which may count rows. */
export function valueRank(header: string): number {
  if (/^[#№]$/.test(header.trim())) return 1;
  const words = wordsOf(header)
    .join(" ")
    .replace(/^set (.+) to$| to (?:set|use|pass)$/, "$1");
  if (/^(?:\S+ ){0,2}(?:index|idx|value|val)(?: value| number| input)?$/.test(words)) return 3;
  if (/^(?:(?:icon|input|numeric|numerical) )?(?:id|number|num|code|input)$/.test(words)) return 2;
  return /^(?:no|nr|n|row|order|position|slot)$/.test(words) ? 1 : 0;
}

export const isNameKey = (key: string): boolean =>
  /^(?:(?:icon|color|background|display|style|effect) )?(?:name|label|title)$/.test(
    wordsOf(key).join(" "),
  );

/** The title of a part that may hold numbers, but not as a rule the names of values. */
export const isAside = (text: string): boolean =>
  isOffTopic(text) || (isAdvice(text) && !isOnNames(text));
const isAdvice = has(
  oneOf(`recommended, suggested, combination, combo, pair, pairing, recipe, use case, most used,
    best for, ideal for, mood, vibe, advice`),
);
const isOnNames = has(oneOf(`name, naming, index, constant, enum, mapping`));
const isOffTopic = has(
  oneOf(`quick ?start, getting started, get started, how, usage, using, step, install, installation,
    setup, set up, integration, example, tip, note, faq, troubleshooting, instruction, tutorial,
    workflow, license, licence, licensing, term, refund, support, contact, credit, about, overview,
    introduction, feature, requirement, prerequisite, spec, specification, size, speed, timing,
    duration, price, pricing, platform, practice, rule, convention, performance, roadmap, popular,
    to use, important, checklist, what s included, file structure, see also, remember, reminder,
    why, before, other input,
    ^default(?: value)?$, ^(?:in)?valid value$, ^content$, ^history$`),
);

/** The title of a part whose numbers are not today's values. */
export const isVoid = (text: string): boolean =>
  VOID.test(wordsOf(text).join(" ")) ||
  // In the singular, it is a usual category of icons.
  /^\W*contents\W*$/i.test(text) ||
  /^\[?(?:v|version )?\d+\.\d+(?:\.\d+)?\]?(?:$|\s[-–—(]\s?\d)/i.test(text);
const VOID = oneOf(`change ?log, release note, (?:version|revision|release) history,
  ^change$, ^table of content$, ^toc$, deprecated, obsolete, removed, retired, legacy, coming soon,
  planned, upcoming,  (?:old|previous|former) (?:name|mapping|index|value|numbering|layout|list|order|version|icon)`);

/** The number beside one of these is a fact about the pack, whatever stands around it. */
export const isFact = has(
  oneOf(`version, revision, total, count, duration, fps, ms, px, year, copyright, updated, default,
    frame rate, number of, quantity, qty`),
);

/** These are mostly measures, but an icon may be called so. */
export const isMeasure = has(
  oneOf(`size, width, height, delay, time, timing, timeout, speed, frame, price, cost, step, page,
    date, release, added, since, opacity, scale, weight, stroke, radius, min, max, range, artboard,
    state machine, layer, morph, transition, kb, mb, seat, old, previous, x, y`),
);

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
const ORDER =
  /^(?:set|fire|load|install|import|wait|use|choose|pick|select|unzip|extract|call|run|trigger|ensure|keep|make|do|don't|never|always|avoid|read|see|visit|enjoy|fixed|added|updated|improved|initial|switch|show)\s+\S/i;

/** 2 for what is surely a sentence, 1 for what may be one, 0 for a name. */
export function proseScore(name: string, description: string, endsInStop: boolean): number {
  const count = name.split(/\s+/).filter((word) => keyOf(word) !== "").length;
  if (count > 5 || TECHNICAL.test(name) || (count > 2 && GRAMMAR.test(` ${name} `))) return 2;
  const isLongInScript = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]{12}/u.test(name);
  return Number(
    count > 3 ||
      (count > 1 && endsInStop) ||
      ORDER.test(`${name} ${description}`) ||
      isLongInScript,
  );
}
