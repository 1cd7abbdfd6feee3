import { groupBy, uniqueBy } from "../base/lists.js";
import type { Animation, Input, RiveDocument, StateMachine } from "../read/riv/document.js";
import { shortest, studyInput } from "./branches.js";
import { pascalCase } from "./identifiers.js";
import type { Namer } from "./namer.js";
import { exportsOfSet, RESERVED_EXPORTS } from "./reserved.js";
import type { ValueSet } from "./types.js";
import { buildValueSet } from "./value-sets.js";

interface NumberInput {
  readonly machine: StateMachine;
  readonly index: number;
  readonly input: Extract<Input, { type: "number" }>;
}

export function numberInputs(document: RiveDocument): NumberInput[] {
  return document.artboards
    .flatMap(({ stateMachines }) => stateMachines)
    .flatMap((machine) =>
      machine.inputs.flatMap((input, index) =>
        input?.type === "number" ? { machine, index, input } : [],
      ),
    );
}

/**
 * A value set for each of these inputs that `NAMING.md` names, and then for each whose machine tests
 * a set of whole values. Inputs of one name share one.
 */
export function nameInputs(inputs: readonly NumberInput[], namer: Namer): ValueSet[] {
  const taken = new Set(RESERVED_EXPORTS);
  const isNamed = ([name]: [string, unknown]) => Number(namer.named.has(name));
  const byName = [...groupBy(inputs, ({ input }) => input.name)].sort(
    (a, b) => isNamed(b) - isNamed(a),
  );
  return byName.flatMap(([name, namesakes]) => {
    // An app can only reach the first of a name in each machine.
    const bearers = uniqueBy(namesakes, ({ machine }) => machine);
    const named = namer.named.get(name) ?? [];

    const behaviors = bearers.map(({ machine, index }) => studyInput(machine, index));
    const branches = behaviors.flatMap((behavior) => behavior.branches);
    const values = new Map<number, Animation | undefined>();
    for (const { value, to } of branches) values.set(value, values.get(value) ?? to.animation);

    // Only a machine that tests nothing but equality proves that another value is out of reach.
    const open = branches.length === 0 || behaviors.some(({ hasRanges }) => hasRanges);
    const defaults = new Set(bearers.map(({ input }) => shortest(input.default)));
    if (named.length === 0) {
      if (values.size < 2 || ![...values.keys()].every(Number.isInteger)) return [];
      // An app must be able to go back to the default.
      for (const value of defaults)
        if (Number.isInteger(value) && !values.has(value)) values.set(value, undefined);
    }
    for (const { value } of named) {
      if (!values.has(value) && (open || defaults.has(value))) values.set(value, undefined);
    }

    const wanted = pascalCase(name, "Input");
    const isFree = (id: string) => exportsOfSet(id).every((each) => !taken.has(each));
    let id = isFree(wanted) ? wanted : `${wanted}Value`;
    for (let count = 2; !isFree(id); count++) id = `${wanted}Value_${count}`;
    for (const each of exportsOfSet(id)) taken.add(each);
    const origin = open && named.length > 0 ? "naming" : "file";
    const sorted = new Map([...values].sort(([a], [b]) => a - b));
    return buildValueSet({ id, input: name, origin, values: sorted }, namer);
  });
}
