// The setting `icons`: a pack with only some of its icons, each under its own number.
import { firstOf, largest } from "../base/lists.js";
import { InputError, quote } from "../base/problems.js";
import { looseKey } from "./identifiers.js";
import type { Member, Model } from "./types.js";

/** Names or numbers. A string can list several, with commas. */
export type IconList = string | readonly (string | number)[];

function findIcon(members: readonly Member[], given: string, file: string): Member {
  const found =
    members.find(({ id }) => id === given) ??
    members.find(({ value }) => String(value) === given) ??
    members.find(({ id }) => looseKey(id) === looseKey(given));
  if (found) return found;
  const names = members.map(({ id, value }) => `${id} (${value})`);
  throw new InputError({
    file,
    cause: `The setting "icons" lists ${quote(given)}, and the pack has no such icon.`,
    mend: `Choose from ${firstOf(names, 50)}. With several packs, put each list in its pack's entry.`,
  });
}

/** A file that has no icons is left as it is. */
export function withChosenIcons(model: Model, icons: IconList | undefined, file: string): Model {
  const { pack } = model;
  if (!pack || icons === undefined) return model;
  const listed = [icons].flat().join().split(",");
  const chosen = listed.map((given) => findIcon(pack.icon.members, given.trim(), file).value);
  const isChosen = ({ value }: { value: number }) => chosen.includes(value);
  const members = pack.icon.members.filter(isChosen);
  const icon = { ...pack.icon, members, min: members[0]?.value ?? 0, max: largest(chosen) };
  const artboards = pack.artboards?.filter(isChosen);
  const [first] = artboards ?? [];
  return {
    ...model,
    valueSets: model.valueSets.map((set) => (set.id === icon.id ? icon : set)),
    pack: {
      ...pack,
      icon,
      openings: pack.openings.filter((each) => each.value === 0 || isChosen(each)),
      // A set that is hidden at first loads the artboard of its first icon.
      ...(first && { artboards, artboard: first.artboard, stateMachine: first.stateMachine ?? "" }),
    },
  };
}
