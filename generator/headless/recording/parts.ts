// Follows an icon's outlines from its drawing at rest into the drawings in which it moves.
import { isDeepStrictEqual } from "node:util";
import type { Outline } from "../../../templates/web/stills/artwork.js";
import { colorsOf, type Mark } from "../record.js";
import { placesOf, toOutline } from "../shapes.js";

/** One slot of a `Frame`, with the places of its points where that has steps. */
export interface Part {
  readonly commands: string;
  readonly numbers: readonly number[];
}

/** How many of a part's numbers come before those of its outline. */
export const LEADING = 2;

const ABSENT: Part = { commands: "", numbers: [0, 100] };

/** What a mark keeps as it moves and fades. */
function identityOf(mark: Mark): string {
  const colors = colorsOf(mark).map((color) => color.slice(0, 3));
  return JSON.stringify([mark.blend, mark.clips.length, Boolean(mark.stroke), colors]);
}

const opacityOf = (mark: Mark) => Math.max(...colorsOf(mark).map(([, , , opacity]) => opacity));

/** For each mark at rest, the same one in another drawing, if it is there. */
function match(identities: readonly string[], marks: readonly Mark[]): (Mark | undefined)[] {
  const matched: (Mark | undefined)[] = [];
  for (const mark of marks) {
    const at = identities.indexOf(identityOf(mark), matched.length);
    if (at >= 0) matched[at] = mark;
  }
  return matched;
}

/** Gives a function that finds the part for each of these outlines in a drawing. */
export function partReader(
  atRest: readonly Mark[],
  outlines: readonly Outline[],
): (marks: readonly Mark[]) => Part[] {
  const identities = atRest.map(identityOf);
  const uses = atRest.flatMap((mark, index) =>
    [mark, ...mark.clips].map((region, role) => ({ mark, index, role, own: toOutline(region) })),
  );
  // Several marks can use an outline. The most opaque one stands for it.
  uses.sort((one, other) => opacityOf(other.mark) - opacityOf(one.mark) || one.role - other.role);
  const sources = outlines.map((outline) =>
    uses.find(({ own }) => isDeepStrictEqual(own, outline)),
  );
  const percent = (now = 0, rest = 0) => (rest ? (100 * now) / rest : 100);

  return (marks) => {
    const matched = match(identities, marks);
    return sources.map((source) => {
      const mark = source && matched[source.index];
      if (!mark) return ABSENT;
      const { commands, places } = placesOf(mark.clips[source.role - 1] ?? mark);
      const opacity = percent(opacityOf(mark), opacityOf(source.mark));
      const width = percent(mark.stroke?.width, source.mark.stroke?.width);
      return { commands, numbers: [opacity, width, ...places] };
    });
  };
}

export const commandsOf = (parts: readonly Part[]): string[] => parts.map((part) => part.commands);
export const numbersOf = (parts: readonly Part[]): number[] =>
  parts.flatMap((part) => part.numbers);

/** The largest difference in any number. Parts with other commands are infinitely far apart. */
export function distance(one: readonly Part[], other: readonly Part[]): number {
  let most = 0;
  one.forEach(({ commands, numbers }, part) => {
    const theirs = other[part];
    if (commands !== theirs?.commands) most = Infinity;
    else
      numbers.forEach(
        (each, at) => (most = Math.max(most, Math.abs(each - (theirs.numbers[at] ?? 0)))),
      );
  });
  return most;
}
