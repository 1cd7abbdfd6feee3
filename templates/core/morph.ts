import type { Pack } from "./pack.js";

/**
 * Where a morph stands. The machine reads `IconIndex` between closing one icon and opening the next,
 * and ignores `ClickTrigger` until the open has ended. A click on the icon can start that cycle
 * unseen. So a morph sets the index at once, and repeats the trigger for as long as the machine may
 * ignore it: in whichever state it was, it then passes the point where it reads the index.
 */
export type Phase = "triggering" | "closing" | "opening" | "done";

const NEXT = { triggering: "closing", closing: "opening", opening: "done" } as const;

/** Follows a morph through its phases, by the time that the machine has been advanced. */
export class MorphTimer {
  phase: Phase = "done";
  #durations = { triggering: 0, closing: 0, opening: 0 };
  #elapsed = 0;
  #longestFrame = 0;
  readonly #timing: Pack["timing"];

  constructor(timing: Pack["timing"]) {
    this.#timing = timing;
  }

  /** @param fromBlank Whether the machine rests in the zero state, which it leaves without delay. */
  start(fromBlank: boolean): void {
    const { triggerIgnored, close, open } = this.#timing;
    this.#durations = { triggering: fromBlank ? 0 : triggerIgnored, closing: close, opening: open };
    this.enter("triggering");
  }

  enter(phase: Phase): void {
    this.phase = phase;
    this.#elapsed = 0;
    this.#longestFrame = 0;
  }

  /** Gives the phase that the morph is then in. */
  advance(milliseconds: number): Phase {
    if (this.phase === "done") return "done";
    const duration = this.#durations[this.phase];
    // States change on frame boundaries, so each wait in a phase can overrun by a frame.
    const frame = Math.min(milliseconds, duration + 1);
    this.#elapsed += frame;
    this.#longestFrame = Math.max(this.#longestFrame, frame);
    const overrun = this.#longestFrame * this.#timing.overruns;
    if (this.#elapsed - overrun > duration) this.enter(NEXT[this.phase]);
    return this.phase;
  }
}
