import {
  forwardRef,
  useEffect,
  useImperativeHandle,
  useState,
  useSyncExternalStore,
  type CanvasHTMLAttributes,
  type ReactElement,
  type Ref,
} from "react";
import { aria } from "../components/canvas.js";
import {
  bindPlayer,
  playerStyle,
  splitProps,
  type AnyOptions,
  type AnyPlayer,
  type PlayerProps,
  type PlayerState,
  type Source,
} from "../components/player.js";
import type { Player } from "../web/file/api.js";
import { useCanvasRef } from "./canvas-ref.js";

/** The adapter sizes the drawing surface itself, so `width` and `height` are not the app's to set. */
type Attributes = Omit<
  CanvasHTMLAttributes<HTMLCanvasElement>,
  "onLoad" | "onError" | "width" | "height"
>;

export type Props<F, A, M> = PlayerProps<F, A, M> &
  Attributes & {
    /** Holds the player once it has loaded, and else `null`. */
    ref?: Ref<Player<F, A, M>> | undefined;
  };

export interface UsedPlayer<Of> extends PlayerState<Of> {
  /** The `ref` for the canvas to draw on. */
  readonly attach: (canvas: HTMLCanvasElement | null) => void;
}

function createStore(source: Source, options: AnyOptions) {
  let state: PlayerState<AnyPlayer> = {};
  const listeners = new Set<() => void>();
  const binding = bindPlayer(source, options, (next) => {
    state = next;
    for (const listener of listeners) listener();
  });
  function subscribe(listener: () => void): () => void {
    listeners.add(listener);
    return () => listeners.delete(listener);
  }
  return { binding, subscribe, read: () => state };
}

export function usePlayer<Of>(source: Source, options: object): UsedPlayer<Of> {
  const [{ binding, subscribe, read }] = useState(() => createStore(source, options as AnyOptions));
  // React renders a store's change within the same task, so hooks hear of a player's start.
  const state = useSyncExternalStore(subscribe, read, read);
  const attach = useCanvasRef(binding.attach);
  useEffect(() => binding.update(options as AnyOptions));
  return { ...(state as PlayerState<Of>), attach };
}

export function playerComponent(source: Source): (props: object) => ReactElement {
  const component: unknown = forwardRef(function RivePlayer(props: object, ref) {
    const [options, rest] = splitProps(props);
    const { label, ...attributes } = rest as Attributes & { label?: string };
    const { player, attach } = usePlayer(source, options);
    useImperativeHandle(ref, () => player ?? null, [player]);
    return (
      <canvas
        {...aria(label, attributes)}
        {...attributes}
        style={{ ...playerStyle(source.schema, options.artboard), ...attributes.style }}
        ref={attach}
      />
    );
  });
  // As a plain function, which unlike `forwardRef`'s own type can be generic.
  return component as (props: object) => ReactElement;
}
