import { createController } from "../core/controller.js";
import type { Pack } from "../core/pack.js";
import { drive, listen } from "./drive.js";
import { startLife, type Handle, type HandleOptions } from "./handle.js";
import { loadError } from "./load.js";
import { runtime, type Rive } from "./rive.js";

export function attachIcon<P extends Pack>(
  pack: P,
  rive: Rive,
  options: HandleOptions<P> = {},
): Handle<P> {
  const controller = createController(pack, options);
  const life = startLife(controller, options);
  const { signal } = life;
  const source = () => rive.source ?? "the Rive instance";
  let attached = false;

  function attach(): void {
    if (attached) return;
    attached = true;
    try {
      drive(pack, controller, rive, signal);
    } catch (cause) {
      const mend = `Give the instance ${pack.fileName} and the state machine "${pack.stateMachine}".`;
      return life.fail(new Error(`${loadError(source(), cause).message}. ${mend}`, { cause }));
    }
    // The bytes are out of reach here, so the animations stand in for the fingerprint.
    const animations = new Set(rive.animationNames);
    if (!Object.values(pack.openings).every((name) => animations.has(name))) {
      console.warn(
        `${source()} differs from the ${pack.fileName} that this code was generated from. Run omnifx-codegen again.`,
      );
    }
    life.succeed(rive);
  }

  life.rive = rive;
  listen(rive, runtime.EventType.LoadError, signal, ({ data }) =>
    life.fail(loadError(source(), data)),
  );
  listen(rive, runtime.EventType.Load, signal, attach);
  if (rive.activeArtboard) attach();
  return life.handle;
}
