import {
  forwardRef,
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
import { useIconProps } from "../icon-props.js";
import { byInputs, byViewModel } from "../machine.js";
import { useReducedMotion } from "./reduced-motion.js";
import { createStage, visibleOf } from "../stage.js";
import { IconFrame, type IconFrameProps } from "./frame.js";

export interface IconProps<P extends Pack> extends ControllerOptions<P>, IconFrameProps {
  /** The pack: `require("./pack.riv")`, or `{ uri }`. */
  src: Source;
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
    const { src } = props;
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
    useIconProps(useLatest(controller), props.icon, wholeStyle(props));

    const visible = visibleOf(views, reducesMotion);
    return (
      <IconFrame {...props}>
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
      </IconFrame>
    );
  });
}
