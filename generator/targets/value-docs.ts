import { describeNumbers } from "../base/lists.js";
import type { Member, Model, ValueSet } from "../model/types.js";

export interface DescribedSet extends ValueSet {
  readonly summary: string;
  /** Where the values come from. */
  readonly provenance: string;
  readonly members: readonly (Member & { readonly summary: string })[];
}

const PACK_SETS: Readonly<Record<string, string>> = {
  IconIndex: "The icons",
  ColorStyle: "The colours",
  BackgroundStyle: "The backgrounds",
  HoverStyle: "The hover effects",
};

const PROVENANCE: Readonly<Record<ValueSet["origin"], string>> = {
  file: "The values were read from the file's state machine.",
  naming: "The file does not show which values exist, so they come from NAMING.md.",
  manual: "The file does not show which values exist, so they are the OMNI-FX manual's range.",
};

/** The value sets with the sentences that document them, the same in every language. */
export function describeSets(model: Model, sets = model.valueSets): DescribedSet[] {
  return sets.map((set) => {
    if (model.pack?.artboards && set.id === model.pack.icon.id) return describeIconSet(model, set);
    const values = describeNumbers(set.members.map(({ value }) => value));
    const subject = model.pack?.inputs.includes(set.input) ? PACK_SETS[set.input] : undefined;
    return {
      ...set,
      summary: subject
        ? `${subject} of the ${model.name} ${model.sample ? "sample " : ""}pack: ${set.input} ${values}.`
        : `The values of the input ${set.input}: ${values}.`,
      provenance: PROVENANCE[set.origin],
      members: set.members.map((member) => ({ ...member, summary: describeMember(set, member) })),
    };
  });
}

function describeMember(set: ValueSet, { label, value, color, description }: Member): string {
  const facts = [`${set.input} ${value}`, color ?? []].flat().join(", ");
  return `${label} (${facts})${description ? `: ${description}` : ""}`;
}

function describeIconSet({ fileName }: Model, set: ValueSet): DescribedSet {
  return {
    ...set,
    summary: `The icons of ${fileName}.`,
    provenance: "Their numbers follow the order of the artboards, so store an icon by its name.",
    members: set.members.map((member) => ({
      ...member,
      summary: `The artboard ${member.animation}.`,
    })),
  };
}
