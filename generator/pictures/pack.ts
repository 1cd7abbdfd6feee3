import type { Pack as RuntimePack } from "../../templates/core/pack.js";
import type { Model, Pack, ValueSet } from "../model/types.js";

const byId = ({ members }: ValueSet) => Object.fromEntries(members.map((m) => [m.id, m.value]));

/** What the generated `index.ts` exports as `pack`, to run the apps' own controller with. */
export function runtimePack({ name, fileName, fingerprint }: Model, pack: Pack): RuntimePack {
  return {
    ...pack,
    name,
    fileName,
    fingerprint,
    icon: byId(pack.icon),
    color: byId(pack.color),
    background: byId(pack.background),
    hover: byId(pack.hover),
    openings: Object.fromEntries(pack.openings.map(({ value, state }) => [value, state])),
  };
}
