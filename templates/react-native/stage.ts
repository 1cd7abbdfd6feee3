// React Native cannot step a native machine, so it cannot skip a morph. Under reduced motion, a new
// view opens the next icon out of sight, and replaces the visible one when it is at rest.
import {
  createController,
  type Controller,
  type ControllerOptions,
  type Machine,
} from "../core/controller.js";
import type { Pack } from "../core/pack.js";
import { drive } from "./clock.js";

/** The native views of one icon, each known by a number. */
export interface Views {
  /** The one that the controller drives, or will once it is ready. */
  readonly driven: number;
  /** The last one that came to rest, if any did. */
  readonly rested?: number;
}

export const visibleOf = ({ driven, rested }: Views, reducesMotion: boolean): number | undefined =>
  rested ?? (reducesMotion ? undefined : driven);

export interface StageOptions<P extends Pack> {
  readonly onMorphEnd: NonNullable<ControllerOptions<P>["onMorphEnd"]>;
  readonly reducesMotion: () => boolean;
}

export interface Stage<P extends Pack> {
  readonly controller: Controller<P>;
  readonly views: () => Views;
  /** Calls the listener when `views` changes in a way that shows. */
  readonly subscribe: (listener: () => void) => () => void;
  /** Drives the machine of a view that is ready. Gives a function that lets go. */
  connect(machine: Machine): () => void;
}

export function createStage<P extends Pack>(pack: P, options: StageOptions<P>): Stage<P> {
  const controller = createController(pack, { onMorphEnd: endMorph });
  let views: Views = { driven: 0 };
  let current: { hasRested: boolean; stop?: () => void } | undefined;
  let onChange: (() => void) | undefined;

  function subscribe(listener: () => void): () => void {
    onChange = listener;
    return () => void (onChange = undefined);
  }

  function endMorph(): void {
    if (current) current.hasRested = true;
    const wasSeen = visibleOf(views, options.reducesMotion()) === views.driven;
    views = { ...views, rested: views.driven };
    if (!wasSeen) onChange?.();
    options.onMorphEnd(controller.icon);
  }

  function connect(machine: Machine): () => void {
    const connection: typeof current = (current = { hasRested: false });
    const wasMorphing = controller.morphing;
    connection.stop = drive(pack, controller, {
      ...machine,
      setNumber(input, value) {
        const isMorph = input === "IconIndex" && connection.hasRested;
        if (!isMorph || !options.reducesMotion()) return machine.setNumber(input, value);
        connection.stop?.();
        views = { ...views, driven: views.driven + 1 };
        onChange?.();
      },
    });
    // A new view is blank, so it has nothing to play for `hide`.
    if (wasMorphing && !controller.morphing) endMorph();
    return () => {
      connection.stop?.();
      if (current === connection) controller.disconnect();
    };
  }

  // Neither package passes on a mouse, and after a touch a hover effect would stick.
  controller.allowHover(false);
  return { controller, connect, subscribe, views: () => views };
}
