import {
  defineComponent,
  h,
  markRaw,
  shallowRef,
  toRaw,
  toValue,
  type CanvasHTMLAttributes,
  type ComponentPublicInstance,
  type MaybeRefOrGetter,
  type PublicProps,
  type ShallowRef,
} from "vue";
import { aria } from "../components/canvas.js";
import {
  bindPlayer,
  OPTIONS,
  playerStyle,
  type AnyOptions,
  type PlayerProps,
  type Source,
} from "../components/player.js";
import { copy } from "../components/values.js";
import type { Player } from "../web/file/api.js";
import { FLAG, follow, relay, type CanvasSource } from "./canvas.js";

/** The adapter sizes the drawing surface itself, so `width` and `height` are not the app's to set. */
export type Props<F, A, M> = PlayerProps<F, A, M> &
  Omit<CanvasHTMLAttributes, "onLoad" | "onError" | "width" | "height"> &
  PublicProps;

/** What a template ref holds. */
export type Exposed<F, A, M> = Omit<ComponentPublicInstance, "$props"> & {
  $props: Props<F, A, M>;
  /** The player, from when it has loaded until it is replaced. */
  readonly player: Player<F, A, M> | undefined;
};

export interface UsedPlayer<Of> {
  /** The player, from when it has loaded until it is replaced. */
  readonly player: Readonly<ShallowRef<Of | undefined>>;
  /** Why it could not load. */
  readonly error: Readonly<ShallowRef<Error | undefined>>;
}

export function usePlayer<Of>(
  source: Source,
  canvas: CanvasSource,
  options: MaybeRefOrGetter<object>,
): UsedPlayer<Of> {
  const player = shallowRef<Of>();
  const error = shallowRef<Error>();
  const current = () => copy(toValue(options) as AnyOptions, toRaw);
  const binding = bindPlayer(source, current(), (state) => {
    // In a deep ref of the app's, Vue would otherwise wrap Rive's own objects in proxies.
    player.value = state.player && (markRaw(state.player) as Of);
    error.value = state.error;
  });
  follow(binding, canvas, current);
  return { player, error };
}

export function playerComponent(source: Source): new (props: object) => never {
  const component: unknown = defineComponent({
    name: "RivePlayer",
    props: {
      ...Object.fromEntries(OPTIONS.map((name) => [name, null])),
      paused: FLAG,
      pauseOffscreen: FLAG,
      label: null,
    },
    emits: ["load", "error", "event", "state"],
    setup(given, { attrs, expose }) {
      const props = given as unknown as AnyOptions & { label?: string };
      const canvas = shallowRef<HTMLCanvasElement>();
      const callbacks = {
        onLoad: relay("load"),
        onError: relay("error", (error) => console.error(error)),
        onEvent: relay("event"),
        onState: relay("state"),
      };
      expose(usePlayer(source, canvas, () => ({ ...props, ...callbacks })));
      return () =>
        h("canvas", {
          ...aria(props.label, attrs),
          style: playerStyle(source.schema, props.artboard),
          ref: canvas,
        });
    },
  });
  // The entry file gives it a generic type, which `defineComponent` cannot.
  return component as new (props: object) => never;
}
