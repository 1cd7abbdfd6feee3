import { ANY_EDITION, EDITION_NAMES } from "../../base/editions.js";
import type { NamingQuery } from "./types.js";
import { joinWords, LONGEST, wordsOf } from "./words.js";

const SMALLER_EDITION = new RegExp(
  String.raw`\b(?:${EDITION_NAMES.slice(0, -1).join("|")})\b`,
  "i",
);

const SYNONYMS: Readonly<Record<string, string>> = {
  IconIndex: "icon glyph icône icono ícone icona symbole иконки значки アイコン 图标 아이콘",
  ColorStyle:
    "color palette theme farbe farben couleur colore colori цвет цвета 色 カラー 颜色 색상",
  BackgroundStyle: "background bg backdrop hintergrund hintergründe fond fondo фон фоны 背景 배경",
  HoverStyle: "hover",
  GradientFill: "gradient",
  DisabledState: "disabled",
};

/** Words that say nothing of the subject: `Icon names`, `List of color styles`. */
const FILLER =
  /^(?:name|naming|index|value|number|id|no|style|option|list|mapping|map|reference|table|input|effect|state|type|mode|preset|set|pack|edition|tier|only|riv|omni|fx|omnifx|enum|the|of|and|all|available|\d+)$/;
/** In `Colors of the icons`, the subject is in the first clause that has one. */
const CLAUSE = /[(:—–[]|\s-\s|\s(?:for|of|on|in|with|per|by|to|behind|over)\s/i;
const BASE = new RegExp(
  String.raw`\b(?:everything|all|includes?|including|contains?|same as|extends?|builds?|addition|plus|top)\b[^.,;:]{0,40}?\b(${ANY_EDITION})\b`,
  "i",
);
const RIV_FILE = /(?<![\w-])(?:omnifx_)?([\w-]+)\.riv\b/gi;
const ADDS = /\b(?:adds?|added|additional|additions?|extras?|plus|more|exclusives?)\b/i;
/** Another pack, mentioned after the subject: `Icons (Studio has 50)`. */
const ADVERT = /[(—–][^()—–]*\b(?:has|have|offers|upgrade|buy|get|see|more in)\b[^()—–]*/gi;

/** What a heading, a lead-in or a column's header says of the entries below it. */
export interface Title {
  /** The inputs that it is about: several for `Colors and backgrounds`. */
  readonly inputs: readonly string[];
  /** `ColorStyle`, and not `Colors`: it spells an input as the file does. */
  readonly isExact: boolean;
  /** Empty when it speaks of all packs, and `undefined` when it speaks of none. */
  readonly packs: readonly string[] | undefined;
  /** The pack that this one builds on: `core` for `Everything in Core`, `true` for `Studio adds`. */
  readonly base: string | true | undefined;
  /** `Core icon names`, and not `Icon sizes`: it names inputs or packs, and says no more. */
  readonly isSubjectOnly: boolean;
  /** It says no more than its subject, which is one input. */
  readonly isOneInput: boolean;
}

export type ReadTitle = (text: string) => Title;

export const isVendorInput = (input: string): boolean => Object.hasOwn(SYNONYMS, input);

export function titleReader(query: NamingQuery): ReadTitle {
  const isPack = query.inputs.some(isVendorInput);
  const byKey = (names: string[]) => new Map(names.map((name) => [joinWords(name), name]));
  // A section on an input that this file lacks must still be known, to be kept apart.
  const spellings = byKey([...Object.keys(SYNONYMS), ...query.inputs]);
  const packNames = byKey([...(isPack ? EDITION_NAMES : []), query.pack]);
  const synonyms = new Map<string, string>();
  for (const input of query.inputs.filter((each) => !isVendorInput(each))) {
    const [subject, more] = wordsOf(input).filter((word) => !FILLER.test(word));
    if (subject !== undefined && more === undefined) synonyms.set(subject, input);
  }
  for (const [input, words] of isPack ? Object.entries(SYNONYMS) : []) {
    for (const word of words.split(" ")) synonyms.set(word, input);
  }

  function inputsIn(text: string): string[] {
    const parts = text.split(/[,&/+]|\s(?:and|or)\s/i).map((part) => {
      const found = wordsOf(part).flatMap((word) => synonyms.get(word) ?? []);
      // `Icon colors` are colors, by the last noun. But `Background colors` are backgrounds.
      const narrower = found.findLast((input) => input !== "IconIndex" && input !== "ColorStyle");
      return found.at(-1) === "ColorStyle" ? (narrower ?? "ColorStyle") : found.at(-1);
    });
    return [...new Set(parts.flatMap((input) => input ?? []))];
  }

  function read(text: string): Title {
    const spelt = phrasesIn(wordsOf(text), spellings);
    const clauses = text.split(CLAUSE).map(inputsIn);
    const named = clauses.find((found) => found.length > 0);
    // "Background color styles" has the words of ColorStyle by chance.
    const byChance =
      spelt.found.every(isVendorInput) && !/[a-z](?:Index|Style|Fill|State)/.test(text);
    const inputs = named && (byChance || spelt.found.length === 0) ? named : spelt.found;

    // "All Core icons" heads Core's own section.
    const based = isPack && !/^\W*all\b(?!.*(?:\bplus\b|\+))/i.test(text) ? BASE.exec(text) : null;
    const own = withoutVendor((based ? text.replace(BASE, " ") : text).replace(ADVERT, ""));
    const stems = Array.from(own.matchAll(RIV_FILE), ([, stem = ""]) => stem);
    const mentioned = [...phrasesIn(wordsOf(own), packNames).found, ...stems];
    const packs = expandPacks(own, mentioned.map(joinWords));
    const { rest } = phrasesIn(spelt.rest, packNames);
    const isKnown = (word: string) => FILLER.test(word) || synonyms.has(word);
    const isSubjectOnly = (inputs.length > 0 || packs !== undefined) && rest.every(isKnown);
    return {
      inputs,
      isExact: spelt.found.some((input) => inputs.includes(input)),
      packs,
      base: based?.[1]?.toLowerCase() ?? (ADDS.test(text) || undefined),
      isSubjectOnly,
      isOneInput: isSubjectOnly && inputs.length === 1,
    };
  }

  const known = new Map<string, Title>();
  return (whole) => {
    const text = whole.slice(0, LONGEST);
    const title = known.get(text) ?? read(text);
    known.set(text, title);
    return title;
  };
}

/** Finds `moodindex` in `the mood index`: the longest runs of up to six words that spell a key. */
function phrasesIn(words: readonly string[], keys: ReadonlyMap<string, string>) {
  const found = new Set<string>();
  const rest: string[] = [];
  for (let at = 0; at < words.length; at++) {
    let best: { value: string; end: number } | undefined;
    for (let end = at, phrase = ""; end < Math.min(words.length, at + 6); end++) {
      const value = keys.get((phrase += words[end]));
      if (value !== undefined) best = { value, end };
    }
    if (best === undefined) rest.push(words[at] ?? "");
    else found.add(best.value);
    at = best?.end ?? at;
  }
  return { found: [...found], rest };
}

/** The vendor is "OMNI FX Studio", and its largest pack is "OMNI-FX Studio". */
function withoutVendor(text: string): string {
  const isWithOther = SMALLER_EDITION.test(text) && !/[,&/]| and /.test(text);
  const vendor = isWithOther
    ? /omni[- ]?fx studio/gi
    : /(?:omni fx|(?<=by |from )omni-?fx) studio(?! pack)/gi;
  return text.replace(vendor, " ");
}

/** Reads `Core and up`, `Core+`, `not in Starter` and `all packs`. */
function expandPacks(text: string, packs: readonly string[]): string[] | undefined {
  const [first] = packs;
  if (first === undefined) {
    return /\b(?:all|every|any) (?:\w+ )?(?:packs?|tiers?|editions?)\b|^all$/i.test(text)
      ? []
      : undefined;
  }
  const tier = EDITION_NAMES.indexOf(first);
  if (tier >= 0 && /\b(?:not (?:in|for)|except)\b/i.test(text)) {
    return EDITION_NAMES.filter((pack) => !packs.includes(pack));
  }
  const isOpen = /\w ?\+(?! ?\w)|(?:and|or|&) (?:up|above|higher|later)\b/i.test(text);
  return tier >= 0 && isOpen ? EDITION_NAMES.slice(tier) : [...new Set(packs)];
}
