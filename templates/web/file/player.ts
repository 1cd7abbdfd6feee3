import { loadError } from "../load.js";
import { acceptDeprecated, runtime, type Alignment, type Fit, type Rive } from "../rive.js";
import type { Player, PlayerOptions } from "./api.js";
import { given, invalid, lookUp, oneOf } from "./checks.js";
import { startPlayback } from "./playback.js";
import { notify, subscribe, type LooseOptions, type Part, type Scene } from "./scene.js";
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
  if (!options?.src) throw new TypeError(`A player needs a src: the URL of ${schema.fileName}.`);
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
  return { name: name ?? "", artboard, stateMachine };
}

function whatToPlay(stateMachine: string | null, animation: string | undefined) {
  if (stateMachine) return { stateMachine };
  acceptDeprecated("state-machines-param", "animations-param");
  // Rive reads an empty `stateMachine` as none, though a machine can have that name.
  if (stateMachine === "") return { stateMachines: [stateMachine] };
  return animation === undefined ? {} : { animations: [animation] };
}

function layoutOf({ fit = "contain", alignment = "center" }: LooseOptions) {
  return new runtime.Layout({
    fit: oneOf("fit", Object.values(runtime.Fit), fit) as Fit,
    alignment: oneOf("alignment", Object.values(runtime.Alignment), alignment) as Alignment,
  });
}

function onState(scene: Scene, listener: (state: string) => void) {
  acceptDeprecated("state-change-events");
  const known = scene.artboard.stateMachines?.[scene.stateMachine ?? ""]?.states;
  return subscribe(scene, runtime.EventType.StateChange, (states) => {
    // Rive also reports "exit", and blend states under no name of their own.
    for (const state of states as string[]) if (known?.includes(state)) listener(state);
  });
}

export function createPlayer<F extends FileSchema, A, M>(
  { schema, parts, withAssets }: Kit<F>,
  canvas: HTMLCanvasElement,
  typedOptions: PlayerOptions<F, A, M>,
): Promise<Player<F, A, M>> {
  const options = typedOptions as unknown as LooseOptions;
  const aborter = new AbortController();
  const { signal } = aborter;
  const destroy = () => aborter.abort();

  async function start(resolve: (player: object) => void, fail: (error: unknown) => void) {
    const { name, artboard, stateMachine } = choose(schema, options);
    const layout = layoutOf(options);
    options.signal?.throwIfAborted();
    options.signal?.addEventListener("abort", () => fail(options.signal?.reason), { signal });
    const file = await shareFile(schema, options, signal, withAssets);
    if (signal.aborted) return;

    const rive: Rive = new runtime.Rive({
      layout,
      // Otherwise Rive cancels touches: a tap clicks no button, and the page cannot scroll.
      isTouchScrollEnabled: true,
      // Browsers allow few WebGL contexts, so all players share one.
      useOffscreenRenderer: !options.file?.enableGPUCanvas,
      ...options.rive,
      ...whatToPlay(stateMachine, options.animation ?? artboard.animations?.[0]),
      canvas,
      riveFile: file,
      artboard: name,
      autoplay: options.autoplay ?? true,
    });
    const watchers: Scene["watchers"] = new Set();
    const scene = { schema, artboard, stateMachine, options, file, rive, signal, watchers };
    signal.addEventListener("abort", () => {
      watchers.clear();
      rive.stopRendering();
      rive.removeRiveListeners();
      // Rive goes on using the instance after it has called a listener, which may have destroyed us.
      queueMicrotask(() => rive.cleanup());
    });

    subscribe(scene, runtime.EventType.LoadError, (cause) =>
      fail(loadError(String(options.src), cause)),
    );
    const stopWaiting = subscribe(scene, runtime.EventType.Load, () => {
      stopWaiting();
      try {
        const members = parts.map((part) => part(scene));
        subscribe(scene, runtime.EventType.Advance, () => notify(scene));
        const player = Object.assign(startPlayback(canvas, scene), ...members, {
          artboard: name,
          stateMachine,
          onState: (listener: (state: string) => void) => onState(scene, listener),
          destroy,
        });
        for (const part of ["inputs", "text", "data"] as const) {
          const [name] = given(options[part])[0] ?? [];
          if (name !== undefined && !player[part]) throw invalid(`name in ${part}`, name, []);
        }
        resolve(player);
      } catch (error) {
        // Rive has yet to add its listeners to the page, and only a later clean-up removes them.
        setTimeout(fail, 0, error);
      }
    });
  }

  return new Promise<object>((resolve, reject) => {
    function fail(error: unknown): void {
      reject(error);
      destroy();
    }
    start(resolve, fail).catch(fail);
  }) as Promise<Player<F, A, M>>;
}
