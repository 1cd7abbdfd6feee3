import { checkTrigger, type ExtraTrigger } from "./extra-inputs.js";
import { MorphTimer } from "./morph.js";
import { resolve, type Choice, type Pack, type Value } from "./pack.js";
import { HOVER, inputsFor, styleOf, type Style } from "./style.js";

export type { Style };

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
  /** Fires a trigger that the pack has beyond `ClickTrigger`. Before load, it does nothing. */
  fire(trigger: ExtraTrigger<P>): void;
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
  /** Needed for `hovered`, and for a pack's extra boolean inputs. */
  setBoolean?: ((input: string, value: boolean) => void) | undefined;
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

/** The `IconIndex` of the invisible zero state. */
export const HIDDEN = 0;

/** Drives a pack's state machine, with no knowledge of any SDK, framework or clock. */
export function createController<P extends Pack>(
  pack: P,
  options: ControllerOptions<P> = {},
): Controller<P> {
  const controller = new IconController(pack, options);
  controller.set(styleOf(options));
  if (options.icon != null) controller.show(options.icon);
  return controller;
}

// The public methods are arrow functions, so that an app can pass them around.
class IconController<P extends Pack> implements Controller<P> {
  private readonly pack: P;
  private readonly options: ControllerOptions<P>;
  private readonly timer: MorphTimer;
  /** The value of each style input that has been set. */
  private readonly styles = new Map<string, number | boolean>([[HOVER, false]]);
  private readonly waiting: (() => void)[] = [];
  private connection: "waiting" | "connected" | "closed" = "waiting";
  private machine: Machine | undefined;
  /** The icon last asked for. Undefined until the app asks, or a machine brings its own. */
  private wanted: number | undefined;
  private isHoverAllowed = true;
  /** Whether the machine is known to rest in the zero state. */
  private isBlank = true;
  /** For how many more milliseconds a change of style needs frames. */
  private restyleTime = 0;

  constructor(pack: P, options: ControllerOptions<P>) {
    this.pack = pack;
    this.options = options;
    this.timer = new MorphTimer(pack.timing);
  }

  get icon(): Value<P["icon"]> | undefined {
    return this.wanted === HIDDEN ? undefined : (this.wanted as Value<P["icon"]> | undefined);
  }

  get morphing(): boolean {
    return this.connection === "waiting" ? this.icon !== undefined : this.timer.phase !== "done";
  }

  get busy(): boolean {
    return this.timer.phase !== "done" || this.restyleTime > 0;
  }

  show = (icon: Choice<P["icon"]>): void => this.request(resolve("icon", this.pack.icon, icon));

  hide = (): void => this.request(HIDDEN);

  replay = (): void => {
    if (this.icon !== undefined) this.morphTo(this.icon);
  };

  set = (style: Style<P>): void => {
    const inputs = inputsFor(this.pack, style);
    const changed = inputs.filter(([input, value]) => this.styles.get(input) !== value);
    for (const [input, value] of changed) this.styles.set(input, value);
    if (changed.some(([input, value]) => input === HOVER && !value)) this.send(HOVER, false);
    if (changed.length > 0) this.applyStyles();
    // The trigger that commits such a change also plays the morph.
    if (changed.some(([input]) => this.pack.triggeredInputs.includes(input))) this.replay();
  };

  fire = (trigger: ExtraTrigger<P>): void => {
    checkTrigger(this.pack, trigger);
    this.machine?.fire(trigger);
    this.applyStyles();
  };

  settled = (): Promise<void> =>
    new Promise((done) => {
      this.waiting.push(done);
      this.releaseWaiting();
    });

  connect = (machine: Machine, shown: number = HIDDEN): void => {
    this.machine = machine;
    this.connection = "connected";
    this.isBlank = shown === HIDDEN;
    // A machine in use may have lost a trigger, so its index is no proof of what it shows.
    if (this.wanted !== undefined && (this.wanted !== HIDDEN || !this.isBlank)) {
      return this.morphTo(this.wanted);
    }
    this.wanted = shown;
    this.endMorph();
    this.applyStyles();
  };

  disconnect = (): void => {
    this.machine = undefined;
    this.connection = "closed";
    this.endMorph();
  };

  advance = (milliseconds: number): void => {
    const { style, triggerIgnored, close, open } = this.pack.timing;
    // A blend starts as the next frame ends, so that frame only starts the count. The wait also
    // outlasts a cycle that a click began.
    this.restyleTime = Math.min(this.restyleTime - milliseconds, Math.max(style, close + open));
    // The file's own listener ends the hover as the pointer leaves the icon.
    if (this.styles.get(HOVER)) this.send(HOVER, true);
    if (this.timer.phase === "done") return;
    const phase = this.timer.advance(milliseconds);
    // A machine that hears every trigger would play the morph again.
    if (phase === "triggering" && triggerIgnored > 0) this.machine?.fire("ClickTrigger");
    if (phase !== "done") return;
    this.isBlank = this.wanted === HIDDEN;
    this.releaseWaiting();
    this.options.onMorphEnd?.(this.icon);
  };

  observe = (states: readonly string[]): void => {
    const opening = this.pack.openings[this.wanted ?? HIDDEN];
    const isBeforeOpening = this.timer.phase === "triggering" || this.timer.phase === "closing";
    if (isBeforeOpening && opening !== undefined && states.includes(opening))
      this.timer.enter("opening");
  };

  allowHover = (allowed: boolean): void => {
    this.isHoverAllowed = allowed;
    this.applyStyles();
  };

  private request(icon: number): void {
    if (icon !== (this.wanted ?? HIDDEN)) this.morphTo(icon);
    this.wanted ??= icon;
  }

  private morphTo(icon: number): void {
    this.wanted = icon;
    if (!this.machine) return this.endMorph();
    this.timer.start(this.isBlank);
    this.isBlank = false;
    this.machine.setNumber("IconIndex", icon);
    this.applyStyles();
    this.machine.fire("ClickTrigger");
  }

  private endMorph(): void {
    this.timer.enter("done");
    this.releaseWaiting();
  }

  private releaseWaiting(): void {
    if (!this.morphing) for (const done of this.waiting.splice(0)) done();
  }

  private applyStyles(): void {
    this.restyleTime = Infinity;
    const inputs = new Map(this.styles);
    if (!this.isHoverAllowed) inputs.set("HoverStyle", 0);
    // Unless the app holds it, `Hover` is left to the file's own listeners.
    if (!inputs.get(HOVER)) inputs.delete(HOVER);
    for (const [input, value] of inputs) this.send(input, value);
    this.machine?.wake?.();
  }

  private send(input: string, value: number | boolean): void {
    if (typeof value === "number") this.machine?.setNumber(input, value);
    else this.machine?.setBoolean?.(input, value);
  }
}
