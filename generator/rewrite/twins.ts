// The names in a converted file. They alone tell which machine is the twin of which, and which
// property stands for which input, so a copy that was converted earlier is recognised too.
import { TWIN_SUFFIX } from "../base/mark.js";
import type { Artboard, Input, RiveDocument, StateMachine } from "../read/riv/document.js";

/** A machine that has inputs, with the one that reads the artboard's view model instead. */
export interface Twins {
  readonly artboard: Artboard;
  readonly original: StateMachine;
  readonly twin: StateMachine;
  /** The name of each input's property. */
  readonly properties: ReadonlyMap<Input, string>;
}

export const twinName = ({ name }: StateMachine): string => name + TWIN_SUFFIX;

/** Runtimes read a slash as a path, and cannot look up an empty name. */
const usable = (name: string) => name.replaceAll("/", "-") || "Input";

/**
 * What an input's property may be called, best first: `level`, then `level (Main, Machine)` if the
 * view model has another `level`. If an earlier input of the machine has taken those, it is
 * `level (Main, Machine) 3` for the third input.
 */
export function propertyNames(artboard: Artboard, machine: StateMachine): Map<Input, string[]> {
  const taken = new Set<string>();
  const names = new Map<Input, string[]>();
  machine.inputs.forEach((input, index) => {
    if (!input) return;
    const plain = usable(input.name);
    const qualified = usable(`${plain} (${artboard.name}, ${machine.name})`);
    names.set(input, taken.has(plain) ? [`${qualified} ${index + 1}`] : [plain, qualified]);
    taken.add(plain);
  });
  return names;
}

export function findTwins({ artboards, viewModels }: RiveDocument): Twins[] {
  return artboards.flatMap((artboard) => {
    const held = viewModels[artboard.viewModel]?.properties ?? [];
    const typed = new Set(held.map(({ type, name }) => `${type} ${name}`));
    const byName = new Map(artboard.stateMachines.toReversed().map((each) => [each.name, each]));
    return artboard.stateMachines.flatMap((original) => {
      const twin = byName.get(twinName(original));
      if (!twin || twin.inputs.length > 0 || byName.get(original.name) !== original) return [];
      const properties = new Map<Input, string>();
      for (const [input, names] of propertyNames(artboard, original)) {
        const name = names.findLast((each) => typed.has(`${input.type} ${each}`));
        if (name === undefined) return [];
        properties.set(input, name);
      }
      return properties.size > 0 ? { artboard, original, twin, properties } : [];
    });
  });
}
