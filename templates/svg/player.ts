// Plays a recording as the pack's state machine plays the pack. It knows no platform and no clock.
import { HIDDEN } from "../core/controller.js";
import type { Shape } from "../web/stills/artwork.js";
import { advance, AT_REST, frameOf, hasEnded, play, type Playback } from "./clip.js";
import type { Animated, Clip, Curve, Hover, Recording } from "./recording.js";
import { shapesIn } from "./shapes.js";
import { BlendedStyles, type Styles } from "./styles.js";

type Phase = "resting" | "closing" | "vanishing" | "opening";

/** One thing that plays clips: the icon's own outlines, or the effect that moves them as a whole. */
class Channel {
  playback: Playback = play(AT_REST);
  hover: Hover | undefined;

  /** Plays a hover style, or comes to rest if there is no such style here. */
  follow(animated: Animated | undefined, style: number): void {
    const next = animated?.hovers[style];
    if (next === this.hover) return;
    // A hover's clip begins at rest, so it needs a fade only where the icon is not.
    const isStill = !this.hover && hasEnded(this.playback);
    this.start(next?.clip ?? AT_REST, isStill ? [] : (this.hover ?? next)?.leave);
    this.hover = next;
  }

  start(clip: Clip, fade?: Curve): void {
    this.playback = play(clip, this.playback, fade);
    this.hover = undefined;
  }
}

export class Player {
  readonly #recording: Recording;
  readonly #styles: BlendedStyles;
  readonly #body = new Channel();
  readonly #effect = new Channel();
  #phase: Phase = "resting";
  /** The icon on screen. */
  #shown: number;
  /** Whether the icon on screen has yet to close. */
  #mustClose = false;
  /** The hover style that is playing, or 0. */
  #hover = 0;
  /** The icon last asked for. */
  wanted: number;

  /** The first icon is at rest from the start, as a server draws it. */
  constructor(recording: Recording, icon: number, styles: Styles) {
    this.#recording = recording;
    this.#styles = new BlendedStyles(recording, styles);
    this.#shown = this.wanted = icon;
  }

  get isMorphing(): boolean {
    return this.#phase !== "resting";
  }

  /** Whether the next frame may differ from this one. */
  get isMoving(): boolean {
    const channels = this.#shown === HIDDEN ? [] : [this.#body, this.#effect];
    const isPlaying = channels.some(({ playback }) => !hasEnded(playback));
    return isPlaying || this.isMorphing || this.#styles.isBlending;
  }

  /** Morphs to an icon, or again to the same one. An open that is under way plays to its end. */
  morphTo(icon: number): void {
    this.wanted = icon;
    this.#mustClose = true;
    this.#changeState();
  }

  restyle(styles: Styles, hover: number): void {
    this.#styles.change(styles);
    const isBlocked = styles.disabled && this.#recording.enabledHovers.includes(hover);
    this.#hover = isBlocked ? 0 : hover;
    this.#changeState();
  }

  advance(milliseconds: number): void {
    advance(this.#body.playback, milliseconds);
    advance(this.#effect.playback, milliseconds);
    this.#styles.advance(milliseconds);
    this.#changeState();
  }

  /** Ends every morph and blend at once. */
  finish(): void {
    this.#styles.advance(Infinity);
    this.#shown = this.wanted;
    this.#mustClose = false;
    this.#enter("resting", AT_REST);
    this.#effect.start(AT_REST);
    this.#changeState();
  }

  shapes(): Shape[] {
    const { motions, effects } = this.#recording;
    const motion = motions[this.#shown];
    const frame = motion && frameOf(motion.forms, this.#body.playback);
    const effect = frameOf(effects.forms, this.#effect.playback);
    return shapesIn(this.#recording, this.#shown, this.#styles, frame, effect);
  }

  #changeState(): void {
    const { motions, effects } = this.#recording;
    while (this.#takeStep());
    if (!this.isMorphing) this.#body.follow(motions[this.#shown], this.#hover);
    this.#effect.follow(effects, this.#hover);
  }

  /** Goes on to the next phase of a morph, if its time has come. */
  #takeStep(): boolean {
    const motion = this.#recording.motions[this.#shown];
    const isOver = hasEnded(this.#body.playback);
    const cutsOff = this.wanted === HIDDEN && motion && !motion.vanish;
    if (cutsOff || (this.#phase === "vanishing" && isOver)) {
      this.#shown = HIDDEN;
      this.#enter("resting", AT_REST);
    } else if (this.#phase === "opening" && isOver) {
      this.#enter("resting", AT_REST);
    } else if (this.#phase === "closing" ? isOver : !motion && this.wanted !== HIDDEN) {
      this.#open();
    } else if (this.#phase === "resting" && motion && this.#mustClose) {
      const fade = this.#body.hover?.interrupt;
      if (this.wanted === HIDDEN) this.#enter("vanishing", motion.vanish, fade);
      else this.#enter("closing", motion.close, fade);
    } else {
      return false;
    }
    return true;
  }

  /** Between two icons, the pack reads which one is wanted. */
  #open(): void {
    const motion = this.#recording.motions[this.wanted];
    this.#enter("opening", (this.#shown === HIDDEN && motion?.appear) || motion?.open);
    this.#shown = this.wanted;
    this.#mustClose = false;
  }

  #enter(phase: Phase, clip = AT_REST, fade?: Curve): void {
    this.#phase = phase;
    this.#body.start(clip, fade);
  }
}
