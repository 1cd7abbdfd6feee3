import { canDraw, exposeWhenFocusable } from "../canvas.js";
import { createRive, withDeprecated } from "../compatibility.js";
import { watchContext } from "../internals.js";
import { describeFile, fileOptionsOf, loadError } from "../load.js";
import { runtime } from "../rive.js";
import { sourceFor } from "../source.js";
import type { Player, PlayerOptions } from "./api.js";
import { given, invalid, lookUp, oneOf } from "./checks.js";
import { layoutOf, startLayout } from "./layout.js";
import { startPlayback } from "./playback.js";
import {
  notify,
  recordStartUp,
  subscribe,
  type LooseOptions,
  type Part,
  type Scene,
} from "./scene.js";
import type { FileSchema } from "./schema.js";
import { shareFile, type AssetLoader } from "./shared.js";

/** A file, and the code for what it holds. */
export interface Kit<F> {
  readonly schema: F;
  readonly parts: readonly Part[];
  readonly withAssets?: AssetLoader;
}

/** Checks the names in the options, and fills in the file's defaults. */
function choose(schema: FileSchema, options: LooseOptions) {
  if (!options.src && !schema.src)
    throw new TypeError(`A player needs a src: the URL of ${schema.fileName}.`);
  const { artboard: name = schema.defaultArtboard, animation } = options;
  const artboard = lookUp("artboard", schema.artboards, name);
  if (name === "" && name !== schema.defaultArtboard) {
    throw new RangeError("Rive cannot select an artboard without a name. Name it in the editor.");
  }
  const { stateMachine = artboard.defaultStateMachine ?? null } = options;
  if (stateMachine !== null) lookUp("state machine", artboard.stateMachines, stateMachine);
  if (animation !== undefined) {
    oneOf("animation", artboard.animations, animation);
    if (stateMachine !== null) throw new TypeError("An animation needs stateMachine: null.");
  }
  const timeline = stateMachine === null ? (animation ?? artboard.animations?.[0]) : undefined;
  return { name: name ?? "", artboard, stateMachine, animation: timeline };
}

function whatToPlay(stateMachine: string | null, animation: string | undefined) {
  if (stateMachine !== null) return { stateMachines: [stateMachine] };
  return animation === undefined ? {} : { animations: [animation] };
}

function onState(scene: Scene, listener: (state: string) => void) {
  const known = scene.artboard.stateMachines?.[scene.stateMachine ?? ""]?.states;
  return withDeprecated(["state-change-events"], () =>
    subscribe(scene, runtime.EventType.StateChange, (states) => {
      // Rive also reports "exit", and blend states under no name of their own.
      for (const state of states as string[]) if (known?.includes(state)) listener(state);
    }),
  );
}

/**
 * Loads the file and makes a Rive instance of it, which lives until the signal aborts.
 *
 * @param onScene Called at once with the new instance, which would load before a promise resolves.
 */
async function openScene(
  { schema, withAssets }: Kit<FileSchema>,
  canvas: HTMLCanvasElement,
  options: LooseOptions,
  signal: AbortSignal,
  onScene: (scene: Scene) => void,
): Promise<void> {
  const { name, artboard, stateMachine, animation } = choose(schema, options);
  if (!canDraw()) throw new Error("A player needs a browser that can draw on a canvas.");
  const file = await shareFile(schema, options, signal, withAssets);
  if (signal.aborted) return;

  const rive = createRive({
    // Otherwise Rive cancels touches: a tap clicks no button, and the page cannot scroll.
    isTouchScrollEnabled: true,
    // Browsers allow few WebGL contexts, so all players share one.
    useOffscreenRenderer: !(fileOptionsOf(options) as { enableGPUCanvas?: boolean })
      .enableGPUCanvas,
    ...options.rive,
    ...whatToPlay(stateMachine, animation),
    layout: layoutOf(options),
    canvas,
    riveFile: file,
    artboard: name,
    autoplay: options.autoplay ?? true,
  });
  const scene: Scene = {
    ...{
      schema,
      artboardName: name,
      artboard,
      stateMachine,
      animation,
      options,
      file,
      rive,
      signal,
    },
    watchers: new Set(),
    sharers: new Set(),
    startUp: new Map(),
  };
  scene.sharers.add(scene);
  signal.addEventListener("abort", () => {
    scene.watchers.clear();
    for (const other of [...scene.sharers]) other.sharers.delete(scene);
    rive.stopRendering();
    rive.removeRiveListeners();
    // Rive goes on using the instance after it has called a listener, which may have destroyed us.
    queueMicrotask(() => rive.cleanup());
  });
  onScene(scene);
}

/** Puts a player together from its parts. It runs as Rive has loaded, before the first frame. */
function assemble(scene: Scene, parts: readonly Part[], canvas: HTMLCanvasElement): object {
  const { rive, signal, options } = scene;
  withDeprecated(["state-change-events", "rive-events"], () =>
    recordStartUp(scene, [runtime.EventType.StateChange, runtime.EventType.RiveEvent]),
  );
  exposeWhenFocusable(canvas, signal);
  watchContext(rive, signal, options.onError ?? console.error);
  const members = parts.map((part) => part(scene));
  subscribe(scene, runtime.EventType.Advance, () => notify(scene));
  const player = Object.assign(
    startPlayback(canvas, scene),
    startLayout(canvas, scene),
    ...members,
    {
      artboard: scene.artboardName,
      stateMachine: scene.stateMachine,
      onState: (listener: (state: string) => void) => onState(scene, listener),
    },
  );
  for (const part of ["inputs", "text", "data"] as const) {
    const [name] = given(options[part])[0] ?? [];
    if (name !== undefined && !player[part]) throw invalid(`name in ${part}`, name, []);
  }
  return player;
}

export function createPlayer<F extends FileSchema, A, M>(
  kit: Kit<F>,
  canvas: HTMLCanvasElement,
  typedOptions: PlayerOptions<F, A, M> | undefined,
): Promise<Player<F, A, M>> {
  const options = (typedOptions ?? {}) as LooseOptions;
  const aborter = new AbortController();
  const { signal } = aborter;
  const destroy = () => aborter.abort();

  return new Promise<object>((resolve, reject) => {
    function fail(error: unknown): void {
      reject(error);
      destroy();
    }

    function awaitLoad(scene: Scene): void {
      const name = describeFile(sourceFor(kit.schema, options.src), kit.schema);
      subscribe(scene, runtime.EventType.LoadError, (cause) => fail(loadError(name, cause)));
      const stopWaiting = subscribe(scene, runtime.EventType.Load, () => {
        stopWaiting();
        try {
          resolve(Object.assign(assemble(scene, kit.parts, canvas), { destroy }));
        } catch (error) {
          // Rive has yet to add its listeners to the page, and only a later clean-up removes them.
          setTimeout(fail, 0, error);
        }
      });
    }

    options.signal?.throwIfAborted();
    options.signal?.addEventListener("abort", () => fail(options.signal?.reason), { signal });
    openScene(kit, canvas, options, signal, awaitLoad).catch(fail);
  }) as Promise<Player<F, A, M>>;
}
