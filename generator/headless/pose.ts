// Draws icons at rest, with the controller that apps get and Rive's own renderer.
import { isDeepStrictEqual } from "node:util";
import type { Artboard, StateMachineInstance } from "@rive-app/canvas-advanced";
import { createController, type ControllerOptions } from "../../templates/core/controller.js";
import type { IconArtboard, Pack as RuntimePack } from "../../templates/core/pack.js";
import { skipToRest } from "../../templates/core/rest.js";
import { memoize } from "../base/memoize.js";
import { InputError } from "../base/problems.js";
import type { Model, Pack } from "../model/types.js";
import type { Source } from "../read/find/source.js";
import { CANVAS_GLOBALS, record, type Mark } from "./record.js";
import { runtimePack } from "./runtime-pack.js";
import { loadFile, loadRuntime, withProperties, type RiveCanvas } from "./runtime.js";

export type Choice = ControllerOptions<RuntimePack>;

export interface Frame {
  readonly width: number;
  readonly height: number;
}

/** What an icon draws once it is at rest, fitted into the frame. */
export type Draw = (choice: Choice) => Mark[];

/** Making an artboard takes time in step with the pack, so beyond this many icons one is reused. */
const MOST_ICONS_FOR_NEW_ARTBOARDS = 64;
/** How many drawings from a reused artboard are compared with those from a new one. */
const SPOT_CHECKS = 4;

/**
 * Runs `work`, which draws icons of a pack. It may run twice, and must have no other effect.
 *
 * @param flag The flag that asked for the drawings, for the error if the runtime refuses the file.
 */
export async function drawIcons<Result>(
  {
    model,
    pack,
    riv,
    frame,
    flag,
  }: { model: Model; pack: Pack; riv: Source["riv"]; frame: Frame; flag: string },
  work: (draw: Draw) => Result,
): Promise<Result> {
  const refused = new InputError({
    file: riv.label,
    cause: "The Rive runtime cannot play this file, so its icons cannot be drawn.",
    mend: `Download the pack again, update @rive-app/canvas-advanced, or leave out ${flag}.`,
  });
  const rive = await loadRuntime();
  const driven = runtimePack(model, pack);
  try {
    const file = await loadFile(riv.bytes);
    if (!file) throw refused;
    const onArtboard = <Of>(use: (draw: Draw) => Of, scene: IconArtboard = pack): Of => {
      const artboard = file.artboardByName(scene.artboard);
      const machine =
        scene.stateMachine === undefined
          ? undefined
          : artboard?.stateMachineByName(scene.stateMachine);
      if (!artboard || machine === null) throw refused;
      const result = use((choice) => {
        if (machine)
          bringToRest(new rive.StateMachineInstance(machine, artboard), rive, driven, choice);
        else showFirstFrame(rive, artboard);
        return record(rive, artboard, frame);
      });
      artboard.delete();
      return result;
    };
    // The icons of a set have no styles, so one drawing of each serves for all.
    const drawOfSet = memoize((icon: Choice["icon"]) => {
      const scene = driven.artboards?.[Number(icon)];
      return scene ? onArtboard((draw) => draw({ icon }), scene) : [];
    });
    const drawAnew: Draw = (choice) =>
      pack.artboards ? drawOfSet(choice.icon) : onArtboard((draw) => draw(choice));
    const result = withProperties(globalThis, CANVAS_GLOBALS, () => {
      const isLarge = !pack.artboards && pack.icon.members.length > MOST_ICONS_FOR_NEW_ARTBOARDS;
      const reused = isLarge ? onArtboard((draw) => runChecked(work, draw, drawAnew)) : undefined;
      return reused ? reused.result : work(drawAnew);
    });
    file.unref();
    return result;
  } catch (error) {
    // Some damage gets past the runtime's reader, and stops its WebAssembly later.
    throw error instanceof WebAssembly.RuntimeError ? refused : error;
  }
}

/** The result of the work, unless an icon has left something on the artboard that a later one shows. */
function runChecked<Result>(
  work: (draw: Draw) => Result,
  draw: Draw,
  drawAnew: Draw,
): { result: Result } | undefined {
  const drawn: { choice: Choice; marks: Mark[] }[] = [];
  const result = work((choice) => {
    const marks = draw(choice);
    drawn.push({ choice, marks });
    return marks;
  });
  const gap = Math.ceil(drawn.length / SPOT_CHECKS);
  const checks = drawn.toReversed().filter((_, index) => index % gap === 0);
  return checks.every(({ choice, marks }) => isDeepStrictEqual(marks, drawAnew(choice)))
    ? { result }
    : undefined;
}

function showFirstFrame(rive: RiveCanvas, artboard: Artboard): void {
  if (artboard.animationCount() > 0) {
    const animation = new rive.LinearAnimationInstance(artboard.animationByIndex(0), artboard);
    animation.apply(1);
    animation.delete();
  }
  artboard.advance(0);
}

/** Plays a new machine until its icon rests, and frees it. */
function bringToRest(
  machine: StateMachineInstance,
  rive: RiveCanvas,
  pack: RuntimePack,
  choice: Choice,
): void {
  try {
    const inputs = Array.from({ length: machine.inputCount() }, (_, at) => machine.input(at));
    const input = (name: string, type: number) =>
      inputs.find((each) => each.name === name && each.type === type);
    const controller = createController(pack, choice);
    controller.connect({
      setNumber(name, value) {
        const found = input(name, rive.SMIInput.number);
        if (found) found.asNumber().value = value;
      },
      fire: (name) => input(name, rive.SMIInput.trigger)?.asTrigger().fire(),
    });
    skipToRest(pack, controller, (seconds) => machine.advanceAndApply(seconds));
  } finally {
    machine.delete();
  }
}
