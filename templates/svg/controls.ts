// An SVG icon's behaviour, on any platform that has `requestAnimationFrame`.
import { HIDDEN, type Controls } from "../core/controller.js";
import { resolve, type Choice, type Pack, type Value } from "../core/pack.js";
import { numberFor } from "../core/style.js";
import { safely } from "../web/safely.js";
import { toNodes, type SvgNode } from "../web/stills/svg.js";
import { startTicking, stopTicking } from "./clock.js";
import { isOn, playerFor, stylesOf, type SvgStyle } from "./look.js";
import type { Player } from "./player.js";
import type { RecordedPack } from "./recording.js";

export interface SvgOptions<P extends Pack> extends SvgStyle<P> {
  /** The first icon, which is there at once. Without one, nothing is visible until `show`. */
  icon?: Choice<P["icon"]> | undefined;
  /** Called once the icon last asked for is at rest, with `undefined` after `hide`. */
  onMorphEnd?: ((icon: Value<P["icon"]> | undefined) => void) | undefined;
}

/** What an app does with an SVG icon. */
export interface SvgControls<P extends Pack> extends Omit<Controls<P>, "set" | "fire"> {
  /** Changes the given parts of the style, and keeps the others. */
  set(style: SvgStyle<P>): void;
  /** Stops the icon. Later calls do nothing. */
  destroy(): void;
}

/** What the platform tells an icon. Each is false at first. */
export interface Surroundings {
  /** A pointer is on the icon, or on the control that it follows. */
  isPointedAt?: boolean;
  /** Every change shows at once, and there is no hover. */
  reducesMotion?: boolean;
  /** The icon has the colour of the text, and neither a background nor a gradient. */
  forcesColors?: boolean;
}

/** Every part of the style in some options. Those that the options lack are `undefined`. */
export function wholeSvgStyle<P extends Pack>(options: SvgStyle<P>): Required<SvgStyle<P>> {
  const { color, background, hover, gradient, disabled, hovered, freeze } = options;
  return { color, background, hover, gradient, disabled, hovered, freeze };
}

// The public methods are arrow functions, so that an app can pass them around.
export class SvgIcon<P extends RecordedPack> implements SvgControls<P> {
  readonly #pack: P;
  readonly #options: SvgOptions<P>;
  readonly #draw: (nodes: SvgNode[]) => void;
  readonly #player: Player;
  /** Random, since a page can hold several copies of this code. */
  readonly #idPrefix = `omnifx-${Math.random().toString(36).slice(2)}-`;
  readonly #waiting: (() => void)[] = [];
  #style: SvgStyle<P>;
  #surroundings: Surroundings;
  /** Whether `onMorphEnd` has yet to be called for the icon last asked for. */
  #owesReport: boolean;
  #isDestroyed = false;

  /** @param draw Called with the children of the `<svg>`: at once, and whenever they change. */
  constructor(
    pack: P,
    options: SvgOptions<P>,
    draw: (nodes: SvgNode[]) => void,
    surroundings: Surroundings = {},
  ) {
    this.#pack = pack;
    this.#options = options;
    this.#draw = draw;
    this.#player = playerFor(pack, options);
    this.#style = wholeSvgStyle(options);
    this.#surroundings = surroundings;
    // With Rive too, the first icon is reported once it is at rest.
    this.#owesReport = this.icon !== undefined;
    this.#restyle(this.#style);
    this.#player.finish();
    this.#paint();
    this.#wake();
  }

  get icon(): Value<P["icon"]> | undefined {
    const { wanted } = this.#player;
    return wanted === HIDDEN ? undefined : (wanted as Value<P["icon"]>);
  }

  get morphing(): boolean {
    return this.#player.isMorphing;
  }

  show = (icon: Choice<P["icon"]>): void => this.#request(resolve("icon", this.#pack.icon, icon));

  hide = (): void => this.#request(HIDDEN);

  replay = (): void => {
    if (this.icon !== undefined) this.#morphTo(this.icon);
  };

  set = (style: SvgStyle<P>): void => {
    const [before, next] = [this.#style, { ...this.#style, ...style }];
    const names = Object.keys(before) as (keyof SvgStyle<P>)[];
    const unknown = Object.keys(style).find((name) => !(name in before));
    if (unknown) {
      throw new RangeError(`Invalid style: "${unknown}". Use one of ${names.join(", ")}.`);
    }
    if (names.every((name) => next[name] === before[name])) return;
    this.#restyle(next);
    this.#style = next;
    this.#changed();
  };

  settled = (): Promise<void> =>
    new Promise((done) => (this.morphing ? this.#waiting.push(done) : done()));

  destroy = (): void => {
    this.#isDestroyed = true;
    stopTicking(this.#tick);
    this.#player.finish();
    this.#releaseWaiting();
  };

  setSurroundings(changes: Surroundings): void {
    this.#surroundings = { ...this.#surroundings, ...changes };
    this.#restyle(this.#style);
    if ("forcesColors" in changes) this.#player.finish();
    this.#changed();
  }

  /** Ends a morph at once, as before a page is printed. */
  finish(): void {
    this.#player.finish();
    this.#changed();
  }

  #request(icon: number): void {
    if (icon !== this.#player.wanted) this.#morphTo(icon);
  }

  #morphTo(icon: number): void {
    if (this.#isDestroyed) return;
    this.#player.morphTo(icon);
    this.#owesReport = true;
    this.#changed();
  }

  #restyle(style: SvgStyle<P>): void {
    const { isPointedAt, reducesMotion, forcesColors } = this.#surroundings;
    const styles = stylesOf(this.#pack, style);
    const hover = numberFor("hover", this.#pack.hover, style.hover);
    const isHovered = isOn("hovered", style.hovered) || isPointedAt;
    const forced = forcesColors && { color: "currentColor", background: 0, gradient: false };
    const plays = isHovered && !style.freeze && !reducesMotion;
    this.#player.restyle({ ...styles, ...forced }, plays ? hover : 0);
  }

  #changed(): void {
    if (this.#isDestroyed) return;
    if (this.#surroundings.reducesMotion) this.#player.finish();
    if (!this.#player.isMoving) this.#paint();
    this.#wake();
  }

  /** Asks for frames if something moves. A report waits for the app's own code to end. */
  #wake(): void {
    if (this.#player.isMoving) startTicking(this.#tick);
    if (!this.morphing) void Promise.resolve().then(() => this.#report());
  }

  readonly #tick = (milliseconds: number): boolean => {
    this.#player.advance(milliseconds);
    this.#paint();
    this.#report();
    return this.#player.isMoving;
  };

  #paint(): void {
    this.#draw(toNodes(this.#player.shapes(), this.#idPrefix));
  }

  #report(): void {
    if (this.morphing || !this.#owesReport || this.#isDestroyed) return;
    this.#owesReport = false;
    this.#releaseWaiting();
    safely(() => this.#options.onMorphEnd?.(this.icon));
  }

  #releaseWaiting(): void {
    for (const done of this.#waiting.splice(0)) done();
  }
}
