import { readFileSync } from "node:fs";
import { join } from "node:path";
import { loadFile, loadRuntime } from "../../generator/headless/runtime.js";
import { realStarter, root } from "./tools.js";

export { loadFile, loadRuntime };

export const FRAME = 1 / 60;

export const samplePath = (pack) => join(root, "packs", pack, `omnifx_${pack}.riv`);
export const sampleBytes = (pack) => readFileSync(samplePath(pack));
/** Only for suites under `describeShared`. */
export const realStarterBytes = () => readFileSync(join(realStarter, "omnifx_starter.riv"));

/** For `play`: what an icon of this generated `pack` plays. */
export const namesOf = ({ artboard, stateMachine, viewModel }) => ({
  artboard,
  machine: viewModel?.stateMachine ?? stateMachine,
  viewModel: viewModel?.name,
});

/** `[at(0), …, at(count - 1)]`, for the runtime's lists. */
export const listOf = (count, at) => Array.from({ length: count }, (_, index) => at(index));

/** Like `loadFile`, but a refused file throws. */
export async function openFile(bytes) {
  const file = await loadFile(bytes);
  if (!file) throw new Error("The Rive runtime refused the file.");
  return file;
}

/**
 * Starts a state machine of the official runtime, with no canvas. `source` is bytes or an open
 * file. The artboard and the machine are the first ones, unless named. Nothing is stepped yet.
 * With `names.viewModel`, an instance of that is bound, and its properties serve as the inputs.
 */
export async function play(source, names = {}) {
  const rive = await loadRuntime();
  const file = source instanceof Uint8Array ? await openFile(source) : source;
  const artboard =
    names.artboard === undefined ? file.artboardByIndex(0) : file.artboardByName(names.artboard);
  const machine = new rive.StateMachineInstance(
    names.machine === undefined
      ? artboard.stateMachineByIndex(0)
      : artboard.stateMachineByName(names.machine),
    artboard,
  );
  const typed = (input) => {
    if (input.type === rive.SMIInput.number) return input.asNumber();
    return input.type === rive.SMIInput.bool ? input.asBool() : input.asTrigger();
  };
  const all = listOf(machine.inputCount(), (index) => typed(machine.input(index)));
  const data = names.viewModel && file.viewModelByName(names.viewModel).defaultInstance();
  if (data) machine.bindViewModelInstance(data);
  const properties = (data ? data.getProperties() : []).map(({ name, type }) => [
    name,
    type === "trigger" ? { fire: () => data.trigger(name).trigger() } : data[type](name),
  ]);
  const player = {
    file,
    artboard,
    machine,
    /** By name. Of two with one name, the first. */
    inputs: Object.fromEntries([
      ...all.reverse().map((input) => [input.name, input]),
      ...properties,
    ]),
    /** The names of all animations entered so far, and all events reported. */
    states: [],
    events: [],
    set(values) {
      for (const [name, value] of Object.entries(values)) player.inputs[name].value = value;
      return player;
    },
    fire(name) {
      player.inputs[name].fire();
      return player;
    },
    /** Advances by some frames, and gives the names of the animations entered meanwhile. */
    step(frames = 1, seconds = FRAME) {
      const from = player.states.length;
      for (let frame = 0; frame < frames; frame++) {
        machine.advanceAndApply(seconds);
        player.states.push(
          ...listOf(machine.stateChangedCount(), (index) => machine.stateChangedNameByIndex(index)),
        );
        player.events.push(
          ...listOf(machine.reportedEventCount(), (index) => machine.reportedEventAt(index)),
        );
      }
      return player.states.slice(from);
    },
    /** For packs with the usual animation names: the icon entered last, such as "menu". */
    icon: () =>
      player.states
        .map((name) => /^(.+)_(?:open|idle|hover|close)$/.exec(name)?.[1])
        .findLast(Boolean),
    close() {
      machine.delete();
      artboard.delete();
      data?.unref();
      if (file !== source) file.unref();
    },
  };
  return player;
}
