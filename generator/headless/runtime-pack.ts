import type { Members, Pack as RuntimePack } from "../../templates/core/pack.js";
import type { Model, Pack, ValueSet } from "../model/types.js";

const byId = ({ members }: ValueSet) => Object.fromEntries(members.map((m) => [m.id, m.value]));

/** What the generated `index.ts` exports as `pack`, to run the apps' own controller with. */
export function runtimePack(
  { name, fileName, fingerprint }: Pick<Model, "name" | "fileName" | "fingerprint">,
  pack: Pack,
  membersOf: (set: ValueSet) => Members = byId,
): RuntimePack {
  return {
    ...pack,
    name,
    fileName,
    fingerprint,
    timing: { ...pack.timing, triggerIgnored: pack.timing.deaf },
    icon: membersOf(pack.icon),
    color: membersOf(pack.color),
    background: membersOf(pack.background),
    hover: membersOf(pack.hover),
    artboards:
      pack.artboards && Object.fromEntries(pack.artboards.map((each) => [each.value, each])),
    extraInputs: Object.fromEntries(pack.extraInputs.map(({ name, type }) => [name, type])),
    openings: Object.fromEntries(pack.openings.map(({ value, state }) => [value, state])),
  };
}
