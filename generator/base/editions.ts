/** The highest value of each input in one edition. */
export interface Edition {
  readonly IconIndex: number;
  readonly ColorStyle: number;
  readonly BackgroundStyle: number;
}

export const STUDIO: Edition = { IconIndex: 50, ColorStyle: 15, BackgroundStyle: 10 };

/** The packs that OMNI-FX sells, smallest first, as its manual describes them. */
export const EDITIONS = new Map<string, Edition>([
  ["starter", { IconIndex: 7, ColorStyle: 15, BackgroundStyle: 10 }],
  ["core", { IconIndex: 20, ColorStyle: 2, BackgroundStyle: 2 }],
  ["creator", { IconIndex: 30, ColorStyle: 5, BackgroundStyle: 5 }],
  ["studio", STUDIO],
]);

export const EDITION_NAMES: readonly string[] = [...EDITIONS.keys()];

/** Matches any of those names, as a part of a regular expression. */
export const ANY_EDITION = `(?:${EDITION_NAMES.join("|")})`;
