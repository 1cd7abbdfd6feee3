// Gives each state machine that has inputs a twin that reads a view model instead. All that is new
// goes after its own kind, so every index in the file keeps its meaning, and nothing is removed.
import { groupBy, uniqueBy } from "../base/lists.js";
import type { Problem } from "../base/problems.js";
import type { Artboard, Input, RiveDocument, StateMachine } from "../read/riv/document.js";
import { Key, Type } from "../read/riv/keys.js";
import { FAMILIES } from "../read/riv/schema.js";
import { needsConverter, twinObjects, type Converter, type Difference } from "./machine.js";
import { readObjects } from "./read.js";
import { findTwins, twinName } from "./twins.js";
import { defaultOf, ViewModels } from "./view-models.js";
import { warningsFor, type Reason } from "./warnings.js";
import { declareKeys, object, withValues, writeRiv, type RivObject } from "./write.js";

/** Every kind of data converter. A binding names one by its index among all of them. */
const CONVERTERS = new Set([
  488, 489, 490, 499, 500, 504, 514, 515, 516, 517, 519, 530, 531, 532, 534, 535, 536, 568, 591,
  617, 629,
]);

/** The property keys by which conditions, blends and listeners name an input. */
const INPUT_KEYS = new Set([155, 167, 168, 227]);

const isUnknown = ({ type }: RivObject) => !FAMILIES[type];
const byName = ({ name }: { name: string }) => name;

/**
 * The converted copy of a file. With nothing left to convert, that is the same `bytes`.
 *
 * @param document What `readRiv` gave for the bytes.
 */
export function convertInputs(
  { bytes, label }: { bytes: Uint8Array; label: string },
  document: RiveDocument,
): { bytes: Uint8Array; warnings: Problem[] } {
  const file = readObjects(bytes);
  const [header = [], ...sections] = splitAt(file.objects, ({ type }) => type === Type.Artboard);
  const conversion = new Conversion(label, document, header);
  const artboards = document.artboards.flatMap((artboard, at) =>
    conversion.artboard(artboard, sections[at] ?? []),
  );
  const objects = [...conversion.header(), ...artboards];
  const { warnings } = conversion;
  if (objects.length === file.objects.length) return { bytes, warnings };
  const written = objects.filter((each) => !each.bytes);
  const contents = declareKeys(file.contents, written);
  return { bytes: writeRiv({ ...file, contents, objects }), warnings };
}

/** What comes before the first start, then each start with what follows it. */
function splitAt(objects: readonly RivObject[], isStart: (object: RivObject) => boolean) {
  const parts: RivObject[][] = [[]];
  for (const each of objects) {
    if (isStart(each)) parts.push([]);
    parts.at(-1)?.push(each);
  }
  return parts;
}

/** The objects of each machine of an artboard. What has a parent belongs to the artboard itself. */
function machinesIn(section: readonly RivObject[]): RivObject[][] {
  const isStart = ({ type, fields }: RivObject) =>
    type === Type.StateMachine ||
    type === Type.LinearAnimation ||
    fields.some(({ key }) => key === Key.parentId);
  return splitAt(section, isStart).filter(([first]) => first?.type === Type.StateMachine);
}

class Conversion {
  readonly warnings: Problem[] = [];
  readonly #label: string;
  readonly #document: RiveDocument;
  readonly #header: readonly RivObject[];
  readonly #viewModels: ViewModels;
  readonly #converters: Converter[] = [];
  readonly #converted: ReadonlySet<StateMachine>;
  /** The first of each name, which is all that an app can select. */
  readonly #reachable: ReadonlySet<unknown>;

  constructor(label: string, document: RiveDocument, header: readonly RivObject[]) {
    this.#label = label;
    this.#document = document;
    this.#header = header;
    this.#viewModels = new ViewModels(document);
    this.#converted = new Set(findTwins(document).map(({ original }) => original));
    this.#reachable = new Set([
      ...uniqueBy(document.viewModels, byName),
      ...uniqueBy(document.artboards, byName).flatMap(({ stateMachines }) =>
        uniqueBy(stateMachines, byName),
      ),
    ]);
  }

  /** The objects before the first artboard. After it, new ones would count as its components. */
  header(): RivObject[] {
    const converters = this.#converters.map((type) => object(type));
    return this.#viewModels.writeInto([...this.#header, ...converters]);
  }

  artboard(artboard: Artboard, section: readonly RivObject[]): readonly RivObject[] {
    const { stateMachines, defaultStateMachine } = artboard;
    const objects = machinesIn(section);
    const twins = stateMachines.flatMap((machine, at) => {
      const twin = this.#twin(artboard, machine, objects[at] ?? []);
      return twin ? { machine, twin } : [];
    });
    const [first, ...rest] = section;
    if (!first || twins.length === 0) return section;

    // Lists, bound artboards and scripts start an artboard's default machine by themselves.
    const { viewModels, hasScripts } = this.#document;
    const keepsDefault = viewModels.length > 0 || hasScripts;
    const usual = stateMachines[defaultStateMachine] ?? stateMachines[0];
    const at = keepsDefault ? -1 : twins.findIndex(({ machine }) => machine === usual);
    const changed = withValues(first, "Artboard", {
      viewModelId: this.#viewModels.of(artboard).index,
      ...(at >= 0 && { defaultStateMachineId: stateMachines.length + at }),
    });
    return [changed, ...rest, ...twins.flatMap(({ twin }) => twin)];
  }

  #twin(artboard: Artboard, machine: StateMachine, objects: readonly RivObject[]) {
    const inputs = machine.inputs.filter((input) => input !== undefined);
    if (inputs.length === 0 || this.#converted.has(machine)) return undefined;
    const { about, renamed } = warningsFor(this.#label, artboard, machine);
    const obstacle = this.#obstacle(artboard, machine, objects);
    const bindings = obstacle ? undefined : this.#viewModels.of(artboard).bind(artboard, machine);
    if (!bindings) return void this.warnings.push(...about(inputs, obstacle ?? "nameTaken"));

    const differences: { reason: Difference; input: Input }[] = [];
    const twin = twinObjects(objects, {
      name: twinName(machine),
      bindings,
      converterId: (type) => this.#converterId(type),
      note: (reason, input) => differences.push({ reason, input }),
    });
    for (const { input, name } of bindings)
      if (name !== input.name) this.warnings.push(renamed(input, name));
    for (const [reason, all] of groupBy(differences, (each) => each.reason))
      this.warnings.push(...about([...new Set(all.map(({ input }) => input))], reason));
    if (!this.#viewModels.of(artboard).hasInstance)
      this.warnings.push(...about(inputs.filter(defaultOf), "noInstance"));
    return twin;
  }

  #obstacle(
    artboard: Artboard,
    machine: StateMachine,
    objects: readonly RivObject[],
  ): Reason | undefined {
    const viewModel = this.#document.viewModels[artboard.viewModel];
    if (!this.#reachable.has(machine)) return "unreachable";
    if (viewModel && !this.#reachable.has(viewModel)) return "sharedName";
    if (artboard.stateMachines.some(({ name }) => name === twinName(machine))) return "nameTaken";

    // A newer runtime may count an unknown object as a property or a converter, and an older one not.
    const readsInput = ({ fields }: RivObject) => fields.some(({ key }) => INPUT_KEYS.has(key));
    const isUncertain =
      machine.inputs.includes(undefined) ||
      objects.some((each) => isUnknown(each) && readsInput(each)) ||
      viewModel?.properties.some(({ type }) => type === "unknown") ||
      (objects.some(needsConverter) && this.#header.some(isUnknown));
    return isUncertain ? "unknown" : undefined;
  }

  #converterId(type: Converter): number {
    if (!this.#converters.includes(type)) this.#converters.push(type);
    const own = this.#header.filter((each) => CONVERTERS.has(each.type));
    return own.length + this.#converters.indexOf(type);
  }
}
