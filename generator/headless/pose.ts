// Draws icons, at rest or on the move, with the controller that apps get and Rive's own renderer.
import { isDeepStrictEqual } from "node:util";
import type { Artboard } from "@rive-app/canvas-advanced";
import type { IconArtboard } from "../../templates/core/pack.js";
import { memoize } from "../base/memoize.js";
import { InputError } from "../base/problems.js";
import type { Model, Pack } from "../model/types.js";
import type { Source } from "../read/find/source.js";
import { CANVAS_GLOBALS, record, type Mark } from "./record.js";
import { runtimePack } from "./runtime-pack.js";
import { playScript, type Choice, type Script } from "./script.js";
import { loadFile, loadRuntime, withProperties, type RiveCanvas } from "./runtime.js";

export interface Frame {
  readonly width: number;
  readonly height: number;
}

/** What an icon draws once it is at rest, or at the end of a script that starts there. */
export type Draw = (choice: Choice, script?: Script) => Mark[];

interface Subject {
  readonly model: Model;
  readonly pack: Pack;
  readonly riv: Source["riv"];
  readonly frame: Frame;
  /** The flag that asked for the drawings, for the error if the runtime refuses the file. */
  readonly flag: string;
}

/** Runs `work`, which draws icons of a pack. It may run twice, and must have no other effect. */
export async function drawIcons<Result>(
  { model, pack, riv, frame, flag }: Subject,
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
      const result = use((choice, script) => {
        if (machine)
          playScript(
            rive,
            new rive.StateMachineInstance(machine, artboard),
            driven,
            choice,
            script,
          );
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
    const drawAnew: Draw = (choice, script) =>
      pack.artboards ? drawOfSet(choice.icon) : onArtboard((draw) => draw(choice, script));
    const result = withProperties(globalThis, CANVAS_GLOBALS, () => {
      // Making an artboard takes time in step with the pack, so one serves for all drawings if it can.
      const reused = !pack.artboards && onArtboard((draw) => runChecked(work, draw, drawAnew));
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
  const checks: (() => boolean)[] = [];
  let checkLast = () => true;
  let count = 0;
  const result = work((choice, script) => {
    const marks = draw(choice, script);
    checkLast = () => isDeepStrictEqual(marks, drawAnew(choice, script));
    // Checks get rarer as the work goes on, so that their cost stays small.
    if (++count >= 1.5 ** checks.length) checks.push(checkLast);
    return marks;
  });
  return [...checks, checkLast].every((check) => check()) ? { result } : undefined;
}

function showFirstFrame(rive: RiveCanvas, artboard: Artboard): void {
  if (artboard.animationCount() > 0) {
    const animation = new rive.LinearAnimationInstance(artboard.animationByIndex(0), artboard);
    animation.apply(1);
    animation.delete();
  }
  artboard.advance(0);
}
