/** The part of the items, from 0 to 1, that pass a test. */
export const share = <T>(items: readonly T[], test: (item: T) => boolean): number =>
  items.filter(test).length / Math.max(1, items.length);

export const areDistinct = (items: readonly unknown[]): boolean =>
  new Set(items).size === items.length;
