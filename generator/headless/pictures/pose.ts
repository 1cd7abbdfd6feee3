import { createController } from "../../../templates/core/controller.js";
import type { Pack } from "../../../templates/core/pack.js";
import { withProperties, type RiveCanvas, type RiveFile } from "../runtime.js";
import { SIZE } from "./cover.js";
import { CANVAS_GLOBALS, record, type Mark } from "./record.js";

/** Only the last frame is drawn, so a few long steps do, however slow the pack is. */
const STEPS = 8;

/**
 * What an icon draws once it is at rest. Each gets a new artboard, so that no picture depends on
 * the icons before it. Undefined if the runtime cannot find the artboard or the state machine.
 */
export function drawAtRest(
  rive: RiveCanvas,
  file: RiveFile,
  pack: Pack,
  choice: { icon: number; color: number | undefined },
): Mark[] | undefined {
  return withProperties(globalThis, CANVAS_GLOBALS, () => {
    const artboard = file.artboardByName(pack.artboard);
    const definition = artboard?.stateMachineByName(pack.stateMachine);
    if (!definition) return void artboard?.delete();
    const machine = new rive.StateMachineInstance(definition, artboard);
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
      const { close, open, style } = pack.timing;
      const step = Math.max(close + open, style, 400) / STEPS;
      while (controller.busy) {
        machine.advanceAndApply(step / 1000);
        controller.advance(step);
      }
      return record(rive, artboard, SIZE);
    } finally {
      machine.delete();
      artboard.delete();
    }
  });
}
