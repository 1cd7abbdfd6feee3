import { resolve, type Choice, type Pack, type Value } from "./pack.js";

/** How an icon looks. A key that is set to `undefined` goes back to its default. */
export interface Style<P extends Pack> {
  /** The pack's first colour by default. */
  color?: Choice<P["color"]> | undefined;
  /** None by default. */
  background?: Choice<P["background"]> | undefined;
  /** Off by default, and always off on touch devices. */
  hover?: Choice<P["hover"]> | undefined;
  gradient?: boolean | undefined;
  disabled?: boolean | undefined;
}

export interface ControllerOptions<P extends Pack> extends Style<P> {
  /** The first icon. Without one, nothing is visible until `show`. */
  icon?: Choice<P["icon"]> | undefined;
  /** Called once the icon last asked for is at rest, with `undefined` after `hide`. */
  onMorphEnd?: ((icon: Value<P["icon"]> | undefined) => void) | undefined;
}

/** What an app does with an icon. Each call is allowed at any time, before load too. */
export interface Controls<P extends Pack> {
  /** Morphs to an icon. The last call always wins; asking for the current icon does nothing. */
  show(icon: Choice<P["icon"]>): void;
  /** Morphs to the invisible zero state. */
  hide(): void;
  /** Morphs the current icon again. */
  replay(): void;
  /** Changes the given parts of the style, and keeps the others. */
  set(style: Style<P>): void;
  /** The icon last asked for, or `undefined` when hidden. */
  readonly icon: Value<P["icon"]> | undefined;
  /** Whether that icon has yet to come to rest. */
  readonly morphing: boolean;
  /** Resolves when no morph is left to play. */
  settled(): Promise<void>;
}

/** A state machine, in whatever SDK. */
export interface Machine {
  setNumber(input: string, value: number): void;
  fire(input: string): void;
  /** Called when the controller has new work, for an SDK that must be told to draw again. */
  wake?: (() => void) | undefined;
}

export interface Controller<P extends Pack> extends Controls<P> {
  /**
   * Starts to drive a machine.
   * @param shown Its `IconIndex`, if it is already in use. A new machine is in the zero state.
   */
  connect(machine: Machine, shown?: number): void;
  /** Lets go of the machine, which ends any morph. */
  disconnect(): void;
  /** Call this after each step of the machine, and not while it is paused. */
  advance(milliseconds: number): void;
  /** Reports the states entered by a step, before `advance`. Optional: it only saves time. */
  observe(states: readonly string[]): void;
  /** Turns hover off, or back to what `set` chose. */
  allowHover(allowed: boolean): void;
  /** Whether a morph or a change of style still needs frames. */
  readonly busy: boolean;
}

const INPUTS = {
  color: "ColorStyle",
  background: "BackgroundStyle",
  hover: "HoverStyle",
  gradient: "GradientFill",
  disabled: "DisabledState",
};

/** The values of the styles that the pack has no names for. */
const SWITCH = { false: 0, true: 1 };

/**
 * Drives a pack's state machine, with no knowledge of any SDK, framework or clock.
 *
 * The machine reads `IconIndex` between closing one icon and opening the next, and ignores
 * `ClickTrigger` until the open has ended. A click on the icon can start that cycle unseen. So a
 * morph sets the index at once, and holds the trigger down for as long as the machine can be deaf:
 * in whichever state it was, it then passes the point where it reads the index.
 */
export function createController<P extends Pack>(
  pack: P,
  options: ControllerOptions<P> = {},
): Controller<P> {
  const { deaf, close, open, style, overruns } = pack.timing;
  const values: Record<string, number> = {};
  /** Undefined before `connect`, and null after `disconnect`. */
  let machine: Machine | null | undefined;
  let wanted: number | undefined;
  let hoverAllowed = true;
  /** Whether the machine is known to rest in the zero state, which it leaves without delay. */
  let blank = true;
  /** How long each remaining phase of the morph lasts: hold the trigger, close, open. */
  let phases: number[] = [];
  let elapsed = 0;
  let longestFrame = 0;
  let restyling = 0;
  const waiting: (() => void)[] = [];

  function startPhases(...next: number[]): void {
    phases = next;
    elapsed = longestFrame = 0;
    if (!controller.morphing) for (const done of waiting.splice(0)) done();
  }

  function apply(): void {
    restyling = Infinity;
    const effective = hoverAllowed ? values : { ...values, HoverStyle: 0 };
    for (const [input, value] of Object.entries(effective)) machine?.setNumber(input, value);
    machine?.wake?.();
  }

  function morph(icon: number): void {
    wanted = icon;
    if (!machine) return startPhases();
    startPhases(blank ? 0 : deaf, close, open);
    blank = false;
    machine.setNumber("IconIndex", icon);
    machine.fire("ClickTrigger");
    apply();
  }

  function want(icon: number): void {
    if (icon !== (wanted ?? 0)) morph(icon);
    wanted ??= icon;
  }

  const controller: Controller<P> = {
    show: (icon) => want(resolve("icon", pack.icon, icon)),
    hide: () => want(0),
    replay() {
      if (wanted) morph(wanted);
    },
    set(changes) {
      // All are checked before any is applied.
      const changed = Object.entries(changes)
        .map(([key, given]): [string, number] => {
          const members = pack[key as "color"] ?? SWITCH;
          const value =
            typeof given === "boolean" ? `${given}` : (given ?? Object.values(members)[0]);
          return [resolve("style", INPUTS, key), resolve(key, members, value)];
        })
        .filter(([input, value]) => values[input] !== value);
      for (const [input, value] of changed) values[input] = value;
      if (changed.length) apply();
    },
    get icon() {
      return (wanted || undefined) as Value<P["icon"]> | undefined;
    },
    get morphing() {
      return machine === undefined ? !!wanted : !!phases.length;
    },
    settled: () => new Promise((done) => (controller.morphing ? waiting.push(done) : done())),

    connect(next, shown = 0) {
      machine = next;
      blank = !shown;
      // A machine in use may have lost a trigger, so its index is no proof of what it shows.
      if (wanted !== undefined && (wanted || shown)) return morph(wanted);
      wanted = shown;
      startPhases();
      apply();
    },
    disconnect() {
      machine = null;
      startPhases();
    },
    advance(milliseconds) {
      // A blend starts as the next frame ends, so that frame only starts the count. The wait also
      // outlasts a cycle that a click began.
      restyling = Math.min(restyling - milliseconds, Math.max(style, close + open));
      const [duration, ...later] = phases;
      if (duration === undefined) return;
      // States change on frame boundaries, so each wait in a phase can overrun by a frame.
      const frame = Math.min(milliseconds, duration + 1);
      elapsed += frame;
      longestFrame = Math.max(longestFrame, frame);
      if (elapsed - longestFrame * overruns > duration) startPhases(...later);
      if (phases.length === 3) machine?.fire("ClickTrigger");
      if (phases.length) return;
      blank = !wanted;
      options.onMorphEnd?.(controller.icon);
    },
    observe(states) {
      if (phases.length > 1 && states.includes(pack.openings[wanted as number] as string))
        startPhases(open);
    },
    allowHover(allowed) {
      hoverAllowed = allowed;
      apply();
    },
    get busy() {
      return !!phases.length || restyling > 0;
    },
  };

  for (const [key, given] of Object.entries(options))
    if (key in INPUTS) controller.set({ [key]: given });
  if (options.icon != null) controller.show(options.icon);
  return controller;
}
