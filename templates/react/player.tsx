import {
  forwardRef,
  useEffect,
  useImperativeHandle,
  useState,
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

export function usePlayer<Of>(source: Source, options: object): UsedPlayer<Of> {
  const [state, setState] = useState<PlayerState<AnyPlayer>>({});
  const [binding] = useState(() => bindPlayer(source, options as AnyOptions, setState));
  useEffect(() => binding.update(options as AnyOptions));
  return { ...(state as PlayerState<Of>), attach: binding.attach };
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
