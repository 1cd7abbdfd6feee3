import { createController, type Controller } from "../core/controller.js";
import { nameOf, type Pack } from "../core/pack.js";
import { playWhenNeeded, type Conditions } from "./activity.js";
import { canDraw, setAttribute, watchMedia, watchViewport } from "./canvas.js";
import { createRive } from "./compatibility.js";
import { drive, listen } from "./drive.js";
import { createLifecycle, type Lifecycle } from "./handle.js";
import { awaitMoment, LOAD_MOMENTS } from "./load-moment.js";
import { describeFile, loadError } from "./load.js";
import type { MountOptions, MountSettings } from "./mount.js";
import { loadPack, whenRequested } from "./pack-file.js";
import { watchParentHover } from "./parent-control.js";
import type { Rive, RiveFile } from "./rive.js";
import { sourceFor, type Source } from "./source.js";
import { Still } from "./still.js";
import { Surface } from "./surface.js";

/** How far from the viewport, in pixels, an icon gets ready. */
const NEAR = 200;

/** Making an instance takes milliseconds, so icons out of sight wait this long for the others. */
const OFFSCREEN_DELAY = 200;

/** How far an icon has come on its way from a still, or a blank canvas, to Rive. */
type Stage = "unseen" | "waiting" | "loading" | "loaded" | "starting" | "live";

/** An icon on a canvas of its own. It decides when to load, and who draws. */
export class CanvasIcon<P extends Pack> {
  readonly controller: Controller<P>;
  readonly lifecycle: Lifecycle;
  readonly #pack: P;
  readonly #canvas: HTMLCanvasElement;
  readonly #options: MountOptions<P>;
  readonly #source: Source;
  readonly #conditions: Conditions;
  readonly #still: Still<P>;
  #surface: Surface | undefined;
  #stage: Stage = "unseen";
  #file: RiveFile | undefined;
  /** Whether the app has changed the icon, which counts as an interaction. */
  #hasChanged = false;
  /** Who asks for the hover effect, beside the file's own listeners. */
  readonly #hoverers = new Set<"app" | "parent">();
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
        if (this.#stage === "live") options.onMorphEnd?.(icon);
      },
    });
    this.lifecycle = createLifecycle(this.controller, options);
    this.#conditions = {
      isVisible: false,
      isNear: false,
      isFrozen: freeze,
      prefersReducedMotion: false,
    };
    this.#still = new Still(pack, canvas, options);
    this.#noteIcon();
    this.#hover("app", options.hovered);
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
    const { freeze, hovered, ...style } = settings;
    this.controller.set(style);
    if (this.lifecycle.destroyed.aborted) return;
    this.#still.change(style);
    if ("freeze" in settings) this.#update({ isFrozen: freeze ?? false });
    this.#hover("app", "hovered" in settings ? hovered : this.#hoverers.has("app"));
  }

  #hover(by: "app" | "parent", isHovered = false): void {
    if (isHovered) this.#hoverers.add(by);
    else this.#hoverers.delete(by);
    // A frozen icon would stop in the middle of the effect.
    this.controller.set({ hovered: this.#hoverers.size > 0 && !this.#conditions.isFrozen });
  }

  #noteIcon(): void {
    setAttribute(this.#canvas, "data-icon", nameOf(this.#pack.icon, this.controller.icon));
  }

  #noteInteraction(): void {
    this.#hasChanged = true;
    if (this.#options.load === "interaction") this.#load();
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
    watchViewport(canvas, 0, signal, (isVisible) => this.#update({ isVisible }));
    if (this.#options.lazy ?? true)
      watchViewport(canvas, NEAR, signal, (isNear) => this.#update({ isNear }));
    else this.#update({ isNear: true });
  }

  #update(changes?: Partial<Conditions>): void {
    if (this.lifecycle.signal.aborted) return;
    Object.assign(this.#conditions, changes);
    if (this.#conditions.isNear && this.#stage === "unseen") this.#awaitLoadMoment();
    if (this.#conditions.isVisible) this.#start();
    this.#updatePlayback?.();
  }

  #awaitLoadMoment(): void {
    const { signal } = this.lifecycle;
    const { load = "visible" } = this.#options;
    const go = () => this.#load();
    this.#stage = "waiting";
    // By now the canvas is in its parent.
    if (this.#options.hoverOn === "parent") {
      watchParentHover(this.#canvas, signal, (isHovered) => this.#hover("parent", isHovered));
    }
    const isDue = this.#still.isMissing || (load === "interaction" && this.#hasChanged);
    awaitMoment(isDue ? "visible" : load, this.#canvas, signal, go);
    // Once the pack is fetched anyway, the icon gets ready, so that its first change is a morph.
    if (this.#stage === "waiting") whenRequested(this.#source, signal, go);
  }

  #load(): void {
    if (this.#stage !== "waiting" || this.lifecycle.signal.aborted) return;
    this.#stage = "loading";
    loadPack(this.#source, this.#pack, this.#options.file).then((file) => {
      this.#file = file;
      this.#stage = "loaded";
      setTimeout(() => this.#start(), OFFSCREEN_DELAY);
      this.#update();
    }, this.lifecycle.fail);
  }

  #start(): void {
    const { signal } = this.lifecycle;
    if (this.#stage !== "loaded" || !this.#file || signal.aborted) return;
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
      artboard: this.#pack.artboard,
      stateMachines: [this.#pack.stateMachine],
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
      const machine = drive(this.#pack, controller, rive, lifecycle.signal, () => rive.isPlaying);
      controller.connect({ ...machine, wake: update });
    } catch (cause) {
      return this.#failToStart(cause);
    }
    const wasMorphing = controller.morphing;
    this.#still.handOver(rive, controller);
    this.#surface?.giveTo(rive);
    listen(rive, "advance", lifecycle.signal, update);
    this.#updatePlayback = playWhenNeeded(rive, controller, this.#conditions);
    this.#stage = "live";
    const hasSkippedMorph = wasMorphing && !controller.morphing;
    lifecycle.succeed(rive);
    if (hasSkippedMorph && !controller.morphing && !lifecycle.signal.aborted) {
      this.#options.onMorphEnd?.(controller.icon);
    }
  }

  #failToStart(cause: unknown): void {
    this.lifecycle.fail(loadError(describeFile(this.#source, this.#pack), cause));
    // Rive still draws its first frame, over the still.
    requestAnimationFrame(() => this.#still.paint());
  }
}
