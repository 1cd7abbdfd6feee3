import { groupBy } from "../../base/lists.js";
import { looseKey } from "../../model/identifiers.js";
import type { Member, ValueSet } from "../../model/types.js";
import type { Place } from "./change.js";
import { Matching } from "./match.js";

export function compareValueSets(
  before: readonly ValueSet[],
  after: readonly ValueSet[],
  file: Place,
): void {
  const sets = new Matching(before, after)
    .by(({ id }) => id)
    .by(({ input }) => input)
    .by(({ members }) => members.map(({ id, value }) => `${id}=${value}`).join());
  for (const old of before) {
    const place = file.child("value set", old.id);
    const next = sets.pairs.get(old);
    if (!next) place.report("removed", true);
    else {
      if (old.id !== next.id) place.report("renamed", true, { from: old.id, to: next.id });
      compareMembers(old, next, place);
    }
  }
  for (const { id } of sets.added) file.child("value set", id).report("added", false);
}

function compareMembers(before: ValueSet, after: ValueSet, set: Place): void {
  const [oldArt, newArt] = [artworkOf(before), artworkOf(after)];
  const artOf = (member: Member) => oldArt.get(member) ?? newArt.get(member);
  const owners = new Map(Array.from(oldArt, ([member, animation]) => [animation, member]));
  const members = new Matching(before.members, after.members)
    .by(({ id }) => id)
    .by(({ id }) => looseKey(id))
    .by(artOf)
    .by(({ value, color }) => color && `${value} ${color}`)
    // With no animation to go by, the number is all that makes it the same value.
    .by((member) => (artOf(member) === undefined ? member.value : undefined));
  const heirs = new Map(after.members.map((member) => [member.value, member]));

  for (const old of before.members) {
    const place = set.child("value", old.id);
    const next = members.pairs.get(old);
    const successor = heirs.get(old.value);
    const outcome = successor ? `now means ${after.id}.${successor.id}` : "is no longer valid";
    const note = `a stored or raw ${old.value} ${outcome}`;
    if (!next) {
      place.report("removed", true, { from: old.value, ...(successor && { note }) });
      continue;
    }
    if (old.id !== next.id) place.report("renamed", true, { from: old.id, to: next.id });
    if (old.value !== next.value) {
      place.report("renumbered", true, { from: old.value, to: next.value, note });
    }
    const [from, to] = [oldArt.get(old), newArt.get(next)];
    const owner = to === undefined ? undefined : owners.get(to);
    if (from !== undefined && to !== undefined && owner && owner !== old) {
      // The file was renumbered and its NAMING.md was not, so the name now shows something else.
      const note = `it now shows what ${before.id}.${owner.id} did`;
      place.report("changed", true, { aspect: "animation", from, to, note });
    } else place.compare("color", old.color, next.color);
  }
  for (const { id, value } of members.added)
    set.child("value", id).report("added", false, { to: value });
}

/** The animation of each member, where that tells it from the others. */
function artworkOf({ members }: ValueSet): Map<Member, string> {
  return new Map(
    [...groupBy(members, ({ animation }) => animation)].flatMap(([name, [member, ...others]]) =>
      name === undefined || others.length > 0 ? [] : [[member, name] as const],
    ),
  );
}
