// Which versions of Rive's web runtime generated code works with. The generator reads this too.

/** Every later 2.x works as well. */
export const OLDEST = "2.26";

/** The first version on which each of these features works. */
export const SINCE = {
  viewModels: "2.26.9",
  image: "2.29",
  list: "2.30",
  artboard: "2.30.4",
  // Earlier versions step a machine before anything can be bound, and a twin then hears no trigger.
  twins: "2.31.2",
  fallbackFonts: "2.38",
  font: "2.39",
  globals: "2.39",
} as const;

export function isBefore(version: string, other: string): boolean {
  return version.localeCompare(other, "en", { numeric: true }) < 0;
}
