import {
  forwardRef,
  useEffect,
  useImperativeHandle,
  useState,
  type ForwardRefExoticComponent,
  type PropsWithoutRef,
  type RefAttributes,
} from "react";
import { createController, type ControllerOptions, type Controls } from "../../core/controller.js";
import type { Pack } from "../../core/pack.js";
import { wholeStyle } from "../../core/style.js";
import type { Backend, Source } from "../backend.js";
import { drive } from "../clock.js";
import { useLatest } from "../connect.js";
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

export function createIconComponent<P extends Pack, View>(
  pack: P,
  backend: Backend<View>,
): IconComponent<P> {
  const { artboard, stateMachine } = pack;

  return forwardRef(function OmniIcon(given, ref) {
    const props = given as IconProps<P>;
    const { src, icon, size = 48 } = props;
    const latest = useLatest(props);
    const [controller] = useState(() => {
      const made = createController(pack, {
        onMorphEnd: (shown) => latest.current.onMorphEnd?.(shown),
      });
      // Neither package passes on a mouse, and after a touch a hover effect would stick.
      made.allowHover(false);
      return made;
    });
    useImperativeHandle(ref, () => controller, [controller]);
    // Only a change of the props counts, so that a render does not undo a `set` through the ref.
    const style = JSON.stringify(wholeStyle(props));
    useEffect(() => controller.set(wholeStyle(latest.current)), [controller, latest, style]);
    useEffect(() => {
      if (icon == null) controller.hide();
      else controller.show(icon);
    }, [controller, icon]);

    function connect(view: View): () => void {
      return drive(pack, controller, {
        setNumber: (name, value) => backend.setInput(view, { stateMachine, name }, value),
        setBoolean: (name, value) => backend.setInput(view, { stateMachine, name }, value),
        fire: (name) => backend.fire(view, { stateMachine, name }),
      });
    }

    return (
      <Frame
        label={props.label}
        style={[{ width: size, height: size }, props.style]}
        testID={props.testID}
        takesTouches={false}
      >
        <backend.Surface
          key={JSON.stringify(src)}
          src={src}
          artboard={artboard}
          stateMachine={stateMachine}
          binds={false}
          onView={connect}
          onError={props.onError ?? console.error}
        />
      </Frame>
    );
  });
}
