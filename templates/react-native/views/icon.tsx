import {
  forwardRef,
  useEffect,
  useImperativeHandle,
  useState,
  useSyncExternalStore,
  type ForwardRefExoticComponent,
  type PropsWithoutRef,
  type RefAttributes,
} from "react";
import { View as NativeView } from "react-native";
import type { ControllerOptions, Controls } from "../../core/controller.js";
import type { Pack } from "../../core/pack.js";
import { wholeStyle } from "../../core/style.js";
import type { Backend, Source } from "../backend.js";
import { useLatest } from "../connect.js";
import { byInputs, byViewModel } from "../machine.js";
import { useReducedMotion } from "./reduced-motion.js";
import { createStage, visibleOf } from "../stage.js";
import { Frame, type FrameProps } from "./frame.js";

export interface IconProps<P extends Pack> extends ControllerOptions<P>, FrameProps {
  /** The pack: `require("./pack.riv")`, or `{ uri }`. */
  src: Source;
  /** The width and height. 48 by default. */
  size?: number | undefined;
  /** Called when the pack cannot be loaded or driven. By default the error is logged. */
  onError?: ((error: Error) => void) | undefined;
}

export type IconComponent<P extends Pack> = ForwardRefExoticComponent<
  PropsWithoutRef<IconProps<P>> & RefAttributes<Controls<P>>
>;

const VISIBLE = { flex: 1 } as const;
/** Not quite 0, since a view that the system does not draw may never become ready. */
const UNSEEN = { position: "absolute", width: "100%", height: "100%", opacity: 0.01 } as const;

export function createIconComponent<P extends Pack, View>(
  pack: P,
  backend: Backend<View>,
): IconComponent<P> {
  const viewModel = backend.prefersViewModel ? pack.viewModel : undefined;
  const { stateMachine } = viewModel ?? pack;
  const machineOf = (view: View) =>
    viewModel ? byViewModel(backend, view, viewModel) : byInputs(backend, view, stateMachine);

  return forwardRef(function OmniIcon(given, ref) {
    const props = given as IconProps<P>;
    const { src, icon, size = 48 } = props;
    const reducesMotion = useReducedMotion();
    const latest = useLatest({ ...props, reducesMotion });
    const [stage] = useState(() =>
      createStage(pack, {
        onMorphEnd: (shown) => latest.current.onMorphEnd?.(shown),
        reducesMotion: () => latest.current.reducesMotion,
      }),
    );
    const { controller, connect } = stage;
    const views = useSyncExternalStore(stage.subscribe, stage.views, stage.views);
    const { driven, rested } = views;
    useImperativeHandle(ref, () => controller, [controller]);
    // Only a change of the props counts, so that a render does not undo a `set` through the ref.
    const style = JSON.stringify(wholeStyle(props));
    useEffect(() => controller.set(wholeStyle(latest.current)), [controller, latest, style]);
    useEffect(() => {
      if (icon == null) controller.hide();
      else controller.show(icon);
    }, [controller, icon]);

    const visible = visibleOf(views, reducesMotion);
    return (
      <Frame
        label={props.label}
        style={[{ width: size, height: size }, props.style]}
        testID={props.testID}
        takesTouches={false}
      >
        {[...new Set([rested ?? driven, driven])].map((id) => (
          <NativeView key={id} style={id === visible ? VISIBLE : UNSEEN}>
            <backend.Surface
              key={JSON.stringify(src)}
              src={src}
              artboard={pack.artboard}
              stateMachine={stateMachine}
              binds={viewModel !== undefined}
              converted={viewModel?.name}
              onView={(view) => (id === driven ? connect(machineOf(view)) : undefined)}
              onError={props.onError ?? console.error}
            />
          </NativeView>
        ))}
      </Frame>
    );
  });
}
