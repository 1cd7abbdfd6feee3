// What the player components of all frameworks share: props in, calls on a player out.
import { canDraw } from "../web/canvas.js";
import type {
  AssetOptions,
  EventOf,
  Playback,
  Player,
  SceneOptions,
  StateName,
} from "../web/file/api.js";
import type { LooseOptions } from "../web/file/scene.js";
import type { FileSchema } from "../web/file/schema.js";
import { Retries } from "../web/retries.js";
import type { RequiredSource } from "../web/source.js";
import type { Followed } from "./binding.js";
import type { Listed } from "./props.js";
import { changes, copy, same } from "./values.js";

/** The options of `createPlayer`, kept in step as they change. */
export type BoundOptions<F, A, M> = Omit<SceneOptions<F, A, M>, "signal" | "autoplay" | "onError"> &
  AssetOptions<F> &
  RequiredSource<F> & {
    paused?: boolean | undefined;
    /** Called with each new player. Another `src`, artboard or machine makes one. */
    onLoad?: ((player: Player<F, A, M>) => void) | undefined;
    /** Called when the file cannot load or a value is wrong. Without this, the error is logged. */
    onError?: ((error: Error) => void) | undefined;
    /** Called with each event that the artboard reports. */
    onEvent?: ((event: EventOf<F, A>) => void) | undefined;
    /** Called with each state that the machine enters. */
    onState?: ((state: StateName<F, A, M>) => void) | undefined;
  };

export type PlayerProps<F, A, M> = BoundOptions<F, A, M> & {
  /** The name for screen readers. Without one, the canvas is hidden from them. */
  label?: string | undefined;
};

export interface PlayerState<Of> {
  /** The player, from when it has loaded until it is replaced. */
  readonly player?: Of | undefined;
  /** Why it could not load. */
  readonly error?: Error | undefined;
}

// The entry file has the types. Below it, one piece of code serves every artboard.

/** Named values: a player's inputs or text runs, or an instance of a view model. */
export interface Cells {
  get(name: string): unknown;
  set(name: string, value: unknown): void;
  fire(name: string): void;
  on(name: string, listener: (value: unknown) => void): () => void;
}

/** An instance has cells of its own for hooks, since those also hold images, fonts and artboards. */
export const cellsOf = (owner: object | null | undefined): Cells | undefined =>
  (owner as { cells?: Cells } | null | undefined)?.cells;

export interface AnyPlayer extends Playback {
  readonly inputs?: Cells;
  readonly text?: Cells;
  readonly data?: Cells;
  readonly events?: { onAny(listener: (event: unknown) => void): void };
  onState(listener: (state: unknown) => void): void;
}

export interface AnyOptions extends LooseOptions {
  paused?: boolean | undefined;
  onLoad?: ((player: AnyPlayer) => void) | undefined;
  onError?: ((error: Error) => void) | undefined;
  onEvent?: ((event: unknown) => void) | undefined;
  onState?: ((state: unknown) => void) | undefined;
}

/** A file's `riveFile` and `createPlayer`. */
export interface Source {
  readonly schema: FileSchema;
  readonly create: (canvas: HTMLCanvasElement, options: never) => Promise<unknown>;
}

export type PlayerBinding = Followed<AnyOptions, HTMLCanvasElement>;

/** A change of one of these needs a new player. */
const FIXED = [
  "src",
  "artboard",
  "stateMachine",
  "animation",
  "instance",
  "globals",
  "assets",
  "pauseOffscreen",
] as const;
const LAYOUT = ["fit", "alignment", "layoutScaleFactor"] as const;
const LIVE = ["data", "inputs", "text"] as const;
const OTHERS = ["paused", "rive", "file"] as const;
const CALLBACKS = ["onLoad", "onError", "onEvent", "onState"] as const;

/** The names of the options, but for the callbacks. */
export const OPTIONS: readonly string[] = [...FIXED, ...LAYOUT, ...LIVE, ...OTHERS];

type Lists = typeof FIXED | typeof LAYOUT | typeof LIVE | typeof OTHERS | typeof CALLBACKS;

/** This does not compile if the lists lack one of the options. */
export type PlayerOptionName = Listed<
  keyof BoundOptions<FileSchema, string, string>,
  Lists[number]
>;

/** Parts a component's props into the player's options and the canvas's attributes. */
export function splitProps(props: object): [AnyOptions, Record<string, unknown>] {
  const names = [...OPTIONS, ...CALLBACKS];
  const pick = (option: boolean) =>
    Object.fromEntries(Object.entries(props).filter(([key]) => names.includes(key) === option));
  return [pick(true) as AnyOptions, pick(false)];
}

/** The artboard's size as the canvas's natural one, as for an image. Any CSS size overrides it. */
export function playerStyle(schema: FileSchema, artboard?: string): Record<string, string> {
  const name = artboard ?? schema.defaultArtboard ?? "";
  const { width = 300, height = 150 } = schema.artboards[name] ?? {};
  return {
    contain: "size",
    containIntrinsicSize: `${width}px ${height}px`,
    aspectRatio: `${width} / ${height}`,
  };
}

/** Keeps a player in step with its options. It does nothing until it has a canvas. */
export function bindPlayer(
  { create }: Source,
  first: AnyOptions,
  report: (state: PlayerState<AnyPlayer>) => void,
): PlayerBinding {
  let options = copy(first);
  let canvas: HTMLCanvasElement | null = null;
  let aborter: AbortController | undefined;
  let state: PlayerState<AnyPlayer> = {};
  const retries = new Retries(load);

  const onError = (error: unknown) => (options.onError ?? console.error)(error as Error);

  function setState(next: PlayerState<AnyPlayer>): void {
    state = next;
    report(state);
  }

  function apply(player: AnyPlayer, before: AnyOptions): void {
    const next = options;
    if (!next.paused !== !before.paused) player[next.paused ? "pause" : "play"]();
    if (LAYOUT.some((key) => before[key] !== next[key])) {
      attempt(() => player.setLayout(Object.fromEntries(LAYOUT.map((key) => [key, next[key]]))));
    }
    for (const part of LIVE) {
      for (const [name, value] of changes(before[part], next[part])) {
        attempt(() => player[part]?.set(name, value));
      }
    }
  }

  function attempt(change: () => void): void {
    try {
      change();
    } catch (error) {
      onError(error);
    }
  }

  function restart(): void {
    retries.reset();
    load();
  }

  function load(): void {
    aborter?.abort();
    if (state.player ?? state.error) setState({});
    if (!canvas || !canDraw()) return;
    aborter = new AbortController();
    const { signal } = aborter;
    const start = options;
    create(canvas, { ...start, autoplay: !start.paused, signal, onError } as never).then(
      (loaded) => {
        if (signal.aborted) return;
        const player = loaded as AnyPlayer;
        player.events?.onAny((event) => options.onEvent?.(event));
        player.onState((name) => options.onState?.(name));
        apply(player, start);
        setState({ player });
        options.onLoad?.(player);
      },
      (error: Error) => {
        if (signal.aborted) return;
        retries.wait();
        setState({ error });
        if (retries.isNews(error)) onError(error);
      },
    );
  }

  return {
    attach(next) {
      canvas = next;
      restart();
    },
    update(next) {
      const before = options;
      options = copy(next);
      const differs = (key: keyof AnyOptions) => !same(before[key], options[key]);
      // A wrong first value fails the load, so another is worth a new try.
      const hadWrongValue = state.error instanceof RangeError || state.error instanceof TypeError;
      const hasChanged = [...LAYOUT, ...LIVE, "paused" as const].some(differs);
      if (FIXED.some(differs) || (hadWrongValue && hasChanged)) restart();
      else if (state.player) apply(state.player, before);
      else if (hasChanged) retries.tryAgain();
    },
  };
}
