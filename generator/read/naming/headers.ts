// What the header of a column, or the key of a field, says that it holds.
import type { Title } from "./titles.js";
import { hasAnyOf, isQuantity, wordsOf } from "./words.js";

/** How surely a header or key announces the values. `#` may only count the rows. */
export const ValueRank = { Index: 3, Id: 2, Counter: 1, None: 0 } as const;

export function valueRank(header: string): number {
  if (/^[#№]$/.test(header.trim())) return ValueRank.Counter;
  const words = wordsOf(header)
    .join(" ")
    .replace(/^set (.+) to$| to (?:set|use|pass)$/, "$1");
  if (/^(?:\S+ ){0,2}(?:index|idx|value|val)(?: value| number| input)?$/.test(words))
    return ValueRank.Index;
  if (/^(?:(?:icon|input|numeric|numerical) )?(?:id|number|num|code|input)$/.test(words))
    return ValueRank.Id;
  return /^(?:no|nr|n|row|order|position|slot)$/.test(words) ? ValueRank.Counter : ValueRank.None;
}

export const isNameKey = (key: string): boolean =>
  /^(?:(?:icon|color|background|display|style|effect) )?(?:name|label|title)$/.test(
    wordsOf(key).join(" "),
  );

/** How surely a header says that its column holds the names. Only the order matters. */
export const NameRank = {
  Name: 5, // Name, Icon name
  Label: 4, // Label, Screen name
  Subject: 3, // Icon, Color
  Unknown: 2, // No header, or one that we do not know
  File: 1, // Animation, Preview
  Description: 0,
  Other: -1, // Category, Old name
} as const;

export const isDescription =
  hasAnyOf(`description, desc, note, meaning, purpose, use, usage, detail,
  comment, behaviou?r, remark`);

/** A header that we do not know may be the word for a name in any language, unless it is one of these. */
export const isAdviceHeader =
  hasAnyOf(`for, when, where, with, best, ideal, good, typical, suggested,
  recommend\\w*, suit\\w*, tip, hint, advice, mood, vibe, feel\\w*, tone, emotion, personality,
  character, context, scenario, situation, example, role, function, screen, audience, industry`);

const isOtherHeader =
  hasAnyOf(`category, group, tag, keyword, alia, aliase, hex, rgb, swatch, status,
  type, old, previous, former, legacy, author, pack`);
const isFileHeader = hasAnyOf(
  `animation, file, filename, timeline, preview, image, picture, emoji`,
);
export const isPackHeader = hasAnyOf(
  `^(?:\\w+ )?(?:pack|tier|edition|plan|available|availability|included)`,
);

export function nameRank(header: string, { isSubjectOnly, isExact, packs }: Title): number {
  const words = wordsOf(header);
  // `Core pack` heads the names in that pack.
  if (isOtherHeader(header)) return isSubjectOnly && packs ? NameRank.Subject : NameRank.Other;
  if (isQuantity(header) && !isSubjectOnly) return NameRank.Other;
  if (isDescription(header)) return NameRank.Description;
  if (isFileHeader(header) && !isExact) return NameRank.File;
  if (words.includes("name"))
    return words.length === 1 || isSubjectOnly ? NameRank.Name : NameRank.Label;
  if (isNameKey(header)) return NameRank.Label;
  return isSubjectOnly ? NameRank.Subject : NameRank.Unknown;
}
