import { EDITIONS, STUDIO, type Edition } from "../base/editions.js";
import { describeNumbers, range } from "../base/lists.js";
import { memoize } from "../base/memoize.js";
import { InputError } from "../base/problems.js";
import type { FileNames } from "../read/naming/types.js";
import type { Animation, Artboard, RiveDocument, StateMachine } from "../read/riv/document.js";
import { namesFromAnimations } from "./animation-names.js";
import { studyInput, type Branch, type InputBehavior } from "./branches.js";
import { looseKey } from "./identifiers.js";
import * as manual from "./manual.js";
import { findTriggeredInputs, measureMorph } from "./morph.js";
import type { Namer, ValueSetPlan } from "./namer.js";
import type { ArtboardModel, Pack, ValueSet } from "./types.js";
import { buildValueSet } from "./value-sets.js";

type InputName = keyof typeof manual.INPUTS;

export interface IconMachine {
  readonly artboard: Artboard;
  readonly machine: StateMachine;
}

/** The machine that morphs icons: the one that the manual names, else any with its inputs. */
export function findIconMachine(document: RiveDocument): IconMachine | undefined {
  const candidates = document.artboards
    .flatMap((artboard) => artboard.stateMachines.map((machine) => ({ artboard, machine })))
    .filter(({ machine }) => has(machine, "IconIndex") && has(machine, "ClickTrigger"));
  const named = candidates.find(
    ({ artboard, machine }) =>
      artboard.name === manual.ARTBOARD && machine.name === manual.STATE_MACHINE,
  );
  return named ?? candidates[0];
}

function indexOf(machine: StateMachine, name: InputName): number {
  return machine.inputs.findIndex(
    (each) => each?.name === name && each.type === manual.INPUTS[name],
  );
}

const has = (machine: StateMachine, name: InputName): boolean => indexOf(machine, name) >= 0;

/** Reading `NAMING.md` and building the pack ask about the same inputs, and a pack can be large. */
const studies = new WeakMap<StateMachine, (input: InputName) => InputBehavior>();

function study(machine: StateMachine, input: InputName): InputBehavior {
  const once =
    studies.get(machine) ?? memoize((name) => studyInput(machine, indexOf(machine, name)));
  studies.set(machine, once);
  return once(input);
}

/** What the animations call the values of the inputs that `NAMING.md` names. */
export function fileNamesOf({ machine }: IconMachine): Map<string, FileNames> {
  const inputs = ["IconIndex", "ColorStyle", "BackgroundStyle"] as const;
  return new Map(
    inputs.map((input) => {
      const { head, branches, tail } = study(machine, input);
      const all = [head ?? [], branches, tail ?? []].flat().filter(({ value }) => value >= 1);
      const names = namesFromAnimations(
        new Map(all.map(({ value, to }) => [value, to.animation?.name ?? ""])),
      );
      return [input, new Map(all.map(({ value }) => [value, names.get(value) ?? ""]))];
    }),
  );
}

export function buildPack(
  { artboard, machine }: IconMachine,
  name: string,
  namer: Namer,
): Omit<Pack, "extraInputs"> {
  const inputs = Object.keys(manual.INPUTS) as InputName[];
  for (const input of inputs.filter((each) => !has(machine, each))) {
    namer.warn({
      file: namer.rivFile,
      cause: `The pack has no ${manual.INPUTS[input]} input ${input}, so setting it does nothing.`,
      mend: "Check that this is the file that the vendor sent.",
    });
  }
  const edition = EDITIONS.get(name.toLowerCase());
  const valuesOf = (input: keyof Edition, first: number) => ({
    input,
    isChecked: true,
    ...findValues(input, first, study(machine, input), edition, namer),
  });
  const build = (plan: ValueSetPlan) => buildValueSet(plan, namer);
  const trigger = indexOf(machine, "ClickTrigger");
  const icons = study(machine, "IconIndex");
  const icon = build({
    id: "Icon",
    ...valuesOf("IconIndex", 1),
    hasZeroState: true,
    wantsAll: true,
  });
  const branches = [
    ...(icons.head?.value === 1 ? [icons.head] : []),
    ...icons.branches,
    ...(icons.tail ? [icons.tail] : []),
  ].filter(({ value }) => value >= 0 && value <= icon.max);
  return {
    artboard: artboard.name,
    stateMachine: machine.name,
    inputs: inputs.filter((input) => has(machine, input)),
    icon,
    color: build({
      id: "ColorStyle",
      ...valuesOf("ColorStyle", 1),
      hasZeroState: true,
      isColor: true,
    }),
    background: build({
      id: "BackgroundStyle",
      ...valuesOf("BackgroundStyle", 0),
      fixed: new Map([[0, "None"]]),
      isColor: true,
    }),
    hover: buildHover(study(machine, "HoverStyle"), namer),
    hasHover: machine.inputs.some((each) => each?.name === manual.HOVER && each.type === "boolean"),
    triggeredInputs: findTriggeredInputs(machine, branches, trigger),
    ...measureMorph(machine, branches, trigger),
  };
}

/** Adds the inputs that the manual does not know, once they have their value sets. */
export function withExtraInputs(
  pack: Omit<Pack, "extraInputs">,
  artboards: readonly ArtboardModel[],
): Pack {
  const { stateMachines = [] } = artboards.find(({ name }) => name === pack.artboard) ?? {};
  const { inputs = [] } = stateMachines.find(({ name }) => name === pack.stateMachine) ?? {};
  const known = [...Object.keys(manual.INPUTS), manual.HOVER];
  return { ...pack, extraInputs: inputs.filter(({ name }) => !known.includes(name)) };
}

/** Which values exist: the file decides, else `NAMING.md`, else the manual. */
function findValues(
  input: keyof Edition,
  first: number,
  { branches, head, tail }: InputBehavior,
  edition: Edition | undefined,
  namer: Namer,
): Pick<ValueSetPlan, "origin" | "values"> {
  const values = new Map<number, Animation | undefined>(first === 0 ? [[0, undefined]] : []);
  const isMember = (value: number) => Number.isInteger(value) && value >= 1 && value <= 2 ** 24;

  const found = branches.filter(({ value }) => isMember(value));
  if (found.length > 0) {
    if (head?.value === 1) found.unshift(head);
    if (tail && (tail.value === edition?.[input] || isNamed(tail, input, namer))) found.push(tail);
    for (const { value, to } of found) values.set(value, to.animation);
    if (edition) compareWithManual(input, [...values.keys()], range(first, edition[input]), namer);
    return { origin: "file", values };
  }

  const named = (namer.named.get(input) ?? []).map(({ value }) => value).filter(isMember);
  if (named.length === 0 && !edition && input === "IconIndex") {
    throw new InputError({
      file: namer.rivFile,
      cause: "Neither the state machine nor a NAMING.md says which values IconIndex takes.",
      mend: "Put the pack's NAMING.md beside the file, or pass it with --naming.",
    });
  }
  const listed = named.length > 0 ? named : range(1, (edition ?? STUDIO)[input]);
  for (const value of listed.sort((a, b) => a - b)) values.set(value, undefined);
  return { origin: named.length > 0 ? "naming" : "manual", values };
}

/** Whether `NAMING.md` calls a value what its animation does, which shows that it is no fallback. */
function isNamed({ value, to }: Branch, input: string, namer: Namer): boolean {
  const key = looseKey(namer.named.get(input)?.find((each) => each.value === value)?.name ?? "");
  return key !== "" && looseKey(to.animation?.name ?? "").includes(key);
}

/** Hover styles share states and have no usable animation names, so the manual names them. */
function buildHover(behavior: InputBehavior, namer: Namer): ValueSet {
  const documented = [...manual.HOVER_STYLES.keys()];
  const further = behavior.branches
    .map(({ value }) => value)
    .filter((value) => Number.isInteger(value) && value >= documented.length);
  const exists = (value: number) =>
    value === 0 || !behavior.hasConditions || behavior.tells(value, value - 1);
  const values = [...documented.filter(exists), ...further];
  compareWithManual("HoverStyle", values, documented, namer);
  return buildValueSet(
    {
      id: "HoverStyle",
      input: "HoverStyle",
      origin: behavior.hasConditions ? "file" : "manual",
      values: new Map(values.map((value) => [value, undefined])),
      fixed: new Map(manual.HOVER_STYLES.entries()),
    },
    namer,
  );
}

function compareWithManual(input: string, found: number[], documented: number[], namer: Namer) {
  const [inFile, inManual] = [describeNumbers(found), describeNumbers(documented)];
  if (inFile === inManual) return;
  namer.warn({
    file: namer.rivFile,
    cause: `${input} takes ${inFile} in the file, but the OMNI-FX manual says ${inManual}.`,
    mend: "The file's values are used. Check that it is the pack that its name says.",
  });
}
