import { createController, type Controller } from "../core/controller.js";
import { nameOf, type Pack } from "../core/pack.js";
import { wholeStyle } from "../core/style.js";
import { playWhenNeeded, type Conditions } from "./activity.js";
import { canDraw, exposeWhenFocusable, setAttribute, watchMedia, watchViewport } from "./canvas.js";
import { createRive } from "./compatibility.js";
import { outlineInForcedColors } from "./contrast.js";
import { drive, listen } from "./drive.js";
import { createLifecycle, type Lifecycle } from "./handle.js";
import { trackHover } from "./icon-hover.js";
import { driveSet, sceneOf } from "./icon-set.js";
import { watchContext } from "./internals.js";
import { LOAD_MOMENTS } from "./load-moment.js";
import { describeFile, fileOptionsOf, loadError } from "./load.js";
import { watchAttributes } from "./markup.js";
import type { MountOptions, MountSettings } from "./mount-options.js";
import { createPackLoader, type PackLoader } from "./pack-loader.js";
import { watchParentHover } from "./parent-control.js";
import type { Rive, RiveFile } from "./rive.js";
import { safely } from "./safely.js";
import { skipAhead } from "./skip.js";
import { sourceFor, type Source } from "./source.js";
import { Still } from "./still.js";
import { redraw, Surface } from "./surface.js";

/** How far from the viewport, in pixels, an icon gets ready. */
const NEAR = 200;

/** Making an instance takes milliseconds, so icons out of sight wait this long for the others. */
const OFFSCREEN_DELAY = 200;

/** How far an icon has come on its way from a still, or a blank canvas, to Rive. */
type Stage = "unseen" | "loading" | "starting" | "live";

/** An icon on a canvas of its own. It decides when to load, and who draws. */
export class CanvasIcon<P extends Pack> {
  readonly controller: Controller<P>;
  readonly lifecycle: Lifecycle;
  readonly #pack: P;
  readonly #canvas: HTMLCanvasElement;
  readonly #options: MountOptions<P>;
  readonly #source: Source;
  readonly #loader: PackLoader;
  readonly #conditions: Conditions;
  readonly #still: Still<P>;
  #surface: Surface | undefined;
  #stage: Stage = "unseen";
  #file: RiveFile | undefined;
  /** Whether the app has changed the icon, which counts as an interaction. */
  #hasChanged = false;
  #isPrinting = false;
  #isSkipping = false;
  #isSwapDue = false;
  /** The settings given last, to tell a change from another render. */
  #settings: MountSettings<P>;
  readonly #hover: ReturnType<typeof trackHover>;
  #updatePlayback: (() => void) | undefined;

  constructor(pack: P, canvas: HTMLCanvasElement, options: MountOptions<P>) {
    const { load = "visible", freeze = false } = options;
    if (!LOAD_MOMENTS.includes(load)) {
      throw new RangeError(`Invalid load: "${load}". Use one of ${LOAD_MOMENTS.join(", ")}.`);
    }
    this.#pack = pack;
    this.#canvas = canvas;
    this.#options = options;
    this.#source = sourceFor(pack, options.src);
    this.controller = createController(pack, {
      // The file's own first colour is that of the zero state, so ask for the default.
      color: undefined,
      ...options,
      onMorphEnd: (icon) => {
        if (this.#stage === "live" && !this.#isSkipping) safely(() => options.onMorphEnd?.(icon));
      },
    });
    this.lifecycle = createLifecycle(this.controller, options);
    this.#loader = createPackLoader(
      pack,
      this.#source,
      fileOptionsOf(options),
      this.lifecycle,
      (file) => this.#receive(file),
    );
    this.#conditions = {
      isVisible: false,
      isNear: false,
      isFrozen: freeze,
      prefersReducedMotion: false,
    };
    this.#still = new Still(pack, canvas, options);
    this.#noteIcon();
    this.#settings = { ...wholeStyle(options), freeze: options.freeze };
    this.#hover = trackHover(this.controller);
    this.#hover({ byApp: options.hovered, isFrozen: freeze });
    if (canDraw()) {
      this.#watchSurroundings();
    } else {
      this.controller.disconnect();
      this.lifecycle.succeed();
    }
  }

  changeIcon(change: () => void): void {
    const before = this.controller.icon;
    change();
    if (this.lifecycle.destroyed.aborted || this.controller.icon === before) return;
    this.#noteIcon();
    this.#still.change({ icon: this.controller.icon });
    this.#noteInteraction();
  }

  replay(): void {
    this.controller.replay();
    this.#noteInteraction();
  }

  set(settings: MountSettings<P>): void {
    const before = this.#settings;
    const kept = { freeze: before.freeze, hovered: before.hovered };
    const { freeze, hovered, ...style } = { ...kept, ...settings };
    this.controller.set(style);
    if (this.lifecycle.destroyed.aborted) return;
    this.#settings = { ...before, ...settings };
    this.#still.change(style);
    this.#hover({ byApp: hovered, isFrozen: freeze });
    if ("freeze" in settings) this.#update({ isFrozen: freeze ?? false });
    if (JSON.stringify(this.#settings) !== JSON.stringify(before)) this.#loader.tryAgain();
  }

  #noteIcon(): void {
    setAttribute(this.#canvas, "data-icon", nameOf(this.#pack.icon, this.controller.icon));
  }

  #noteInteraction(): void {
    this.#hasChanged = true;
    if (this.#options.load === "interaction") this.#loader.loadNow();
    this.#loader.tryAgain();
  }

  #watchSurroundings(): void {
    const canvas = this.#canvas;
    const { signal, destroyed } = this.lifecycle;
    // A still outlasts a failed load, so the surface does too.
    this.#surface = new Surface(canvas, destroyed);
    this.#still.showOn(this.#surface);
    watchMedia("(prefers-reduced-motion:reduce)", signal, (matches) =>
      this.#update({ prefersReducedMotion: matches }),
    );
    exposeWhenFocusable(canvas, signal);
    outlineInForcedColors(canvas, destroyed);
    watchAttributes(canvas, ["data-icon"], destroyed, () => {
      if (!canvas.hasAttribute("data-icon")) this.#noteIcon();
    });
    addEventListener("beforeprint", () => this.#print(), { signal });
    addEventListener("afterprint", () => (this.#isPrinting = false), { signal });
    destroyed.addEventListener("abort", () => this.#still.stepAside());
    watchViewport(canvas, 0, signal, (isVisible) => this.#update({ isVisible }));
    if (this.#options.lazy ?? true)
      watchViewport(canvas, NEAR, signal, (isNear) => this.#update({ isNear }));
    else this.#update({ isNear: true });
  }

  #update(changes?: Partial<Conditions>): void {
    if (this.lifecycle.signal.aborted) return;
    Object.assign(this.#conditions, changes);
    if (this.#conditions.isNear) this.#still.comeNear();
    if (this.#conditions.isNear && this.#stage === "unseen") this.#awaitLoadMoment();
    if (this.#conditions.isVisible || this.#isPrinting) this.#start();
    this.#updatePlayback?.();
    if (this.#conditions.prefersReducedMotion) this.#swapInNextFrame();
  }

  /** Waits for the frame, so that all the changes of one render make one swap. */
  #swapInNextFrame(): void {
    if (this.#isSwapDue || this.#stage !== "live" || !this.controller.busy) return;
    this.#isSwapDue = true;
    requestAnimationFrame(() => {
      this.#isSwapDue = false;
      if (this.lifecycle.rive) this.#showAtRest(this.lifecycle.rive);
    });
  }

  #awaitLoadMoment(): void {
    const { load = "visible", hoverOn } = this.#options;
    this.#stage = "loading";
    // By now the canvas is in its parent.
    if (hoverOn === "parent") {
      watchParentHover(this.#canvas, this.lifecycle.signal, (byParent) =>
        this.#hover({ byParent }),
      );
    }
    const isDue = this.#still.isMissing || (load === "interaction" && this.#hasChanged);
    this.#loader.waitFor(isDue ? "visible" : load, this.#canvas);
  }

  #receive(file: RiveFile): void {
    this.#file = file;
    setTimeout(() => this.#start(), OFFSCREEN_DELAY);
    this.#update();
  }

  /** The browser takes its picture right after this event, so there is no time for a morph. */
  #print(): void {
    const { rive } = this.lifecycle;
    this.#isPrinting = true;
    this.#still.comeNear();
    if (rive) {
      this.#showAtRest(rive);
    } else if (!this.#still.exists) {
      this.#update({ isNear: true });
      this.#loader.loadNow();
    }
  }

  /** Skips what is left of a morph or of a change of style, and draws the result now. */
  #showAtRest(rive: Rive): void {
    const wasMorphing = this.controller.morphing;
    // An `onMorphEnd` that starts the next morph would keep the icon from ever coming to rest.
    this.#isSkipping = true;
    skipAhead(this.#pack, this.controller, rive, { reportsStates: true });
    this.#isSkipping = false;
    const hasEndedMorph = wasMorphing && !this.controller.morphing;
    redraw(rive);
    if (hasEndedMorph) this.#reportSkippedMorph();
  }

  #reportSkippedMorph(): void {
    if (this.controller.morphing || this.lifecycle.signal.aborted) return;
    safely(() => this.#options.onMorphEnd?.(this.controller.icon));
  }

  #start(): void {
    const { signal } = this.lifecycle;
    if (this.#stage !== "loading" || !this.#file || signal.aborted) return;
    this.#stage = "starting";
    const rive = createRive({
      autoplay: true,
      // Otherwise Rive cancels touches: a tap clicks no button, and the page cannot scroll.
      isTouchScrollEnabled: true,
      // Browsers allow few WebGL contexts, so all icons share one.
      useOffscreenRenderer: true,
      ...this.#options.rive,
      canvas: this.#canvas,
      riveFile: this.#file,
      ...sceneOf(this.#pack, this.controller.icon),
    });
    // Rive goes on using the instance after it has called a listener, which may have destroyed us.
    signal.addEventListener("abort", () => queueMicrotask(() => rive.cleanup()));
    listen(rive, "loaderror", signal, (event) => this.#failToStart(event.data));
    listen(rive, "load", signal, () => this.#takeOver(rive));
  }

  /** Runs as the instance has loaded, before its first frame. */
  #takeOver(rive: Rive): void {
    const { controller, lifecycle } = this;
    const update = () => this.#update();
    try {
      const machine = this.#pack.artboards
        ? driveSet(this.#pack, controller, rive, this.#canvas, lifecycle.signal)
        : drive(this.#pack, controller, rive, lifecycle.signal, () => rive.isPlaying);
      controller.connect({ ...machine, wake: update });
    } catch (cause) {
      return this.#failToStart(cause);
    }
    const wasMorphing = controller.morphing;
    // At rest, Rive draws the picture that the still shows, so nothing is seen to change.
    this.#still.stepAside();
    if (this.#still.exists || this.#isPrinting || this.#conditions.prefersReducedMotion)
      skipAhead(this.#pack, controller, rive, { reportsStates: false });
    watchContext(rive, lifecycle.signal, (error) => this.#fail(error));
    this.#surface?.giveTo(rive);
    listen(rive, "advance", lifecycle.signal, update);
    this.#updatePlayback = playWhenNeeded(rive, controller, this.#conditions);
    this.#stage = "live";
    const hasSkippedMorph = wasMorphing && !controller.morphing;
    lifecycle.succeed(rive);
    if (hasSkippedMorph) this.#reportSkippedMorph();
  }

  /** Ends Rive's part for good, and leaves the still, if there is one. */
  #fail(error: Error): void {
    this.lifecycle.fail(error);
    // Rive may still draw a frame.
    requestAnimationFrame(() => {
      if (!this.#surface || this.lifecycle.destroyed.aborted) return;
      this.#still.showOn(this.#surface);
      this.#surface.refresh();
    });
  }

  #failToStart(cause: unknown): void {
    this.#fail(loadError(describeFile(this.#source, this.#pack), cause));
  }
}
