import {
  createElement,
  forwardRef,
  useId,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  type ElementType,
  type ForwardRefExoticComponent,
  type PropsWithoutRef,
  type ReactElement,
  type RefAttributes,
} from "react";
import {
  ClipPath,
  Defs,
  G,
  LinearGradient,
  Path,
  RadialGradient,
  Stop,
  Svg,
} from "react-native-svg";
import type { Pack } from "../../core/pack.js";
import { SvgIcon, wholeSvgStyle, type SvgControls, type SvgOptions } from "../../svg/controls.js";
import { firstNodes } from "../../svg/look.js";
import type { RecordedPack } from "../../svg/recording.js";
import type { WithoutRive } from "../../svg/rive-only.js";
import { camelCased, viewBoxOf, type SvgNode } from "../../web/stills/svg.js";
import { useLatest } from "../connect.js";
import { useIconProps } from "../icon-props.js";
import { IconFrame, type IconFrameProps } from "./frame.js";
import { useReducedMotion } from "./reduced-motion.js";
import { forPlatform } from "./svg-color.js";

export interface IconProps<P extends Pack> extends SvgOptions<P>, IconFrameProps, WithoutRive {
  /** Never called, since the SVG renderer loads nothing. */
  onError?: ((error: Error) => void) | undefined;
}

export type IconRef<P extends Pack> = Omit<SvgControls<P>, "destroy">;

export type IconComponent<P extends Pack> = ForwardRefExoticComponent<
  PropsWithoutRef<IconProps<P>> & RefAttributes<IconRef<P>>
>;

const COMPONENTS: Readonly<Record<string, ElementType>> = {
  clipPath: ClipPath,
  defs: Defs,
  linearGradient: LinearGradient,
  path: Path,
  radialGradient: RadialGradient,
  stop: Stop,
};

function toElement({ tag, attributes, children }: SvgNode, key: number): ReactElement {
  const props: Record<string, string | number> = { ...camelCased(attributes), key };
  for (const name of ["fill", "stroke", "stopColor"]) {
    if (name in props) props[name] = forPlatform(String(props[name]));
  }
  return createElement(COMPONENTS[tag] ?? G, props, ...children.map(toElement));
}

export function createIconComponent<P extends RecordedPack>(pack: P): IconComponent<P> {
  return forwardRef(function OmniIcon(given, ref) {
    const props = given as IconProps<P>;
    const reducesMotion = useReducedMotion();
    const latest = useLatest(props);
    const id = useId();
    const [nodes, draw] = useState(() => firstNodes(pack, props, id));
    const icon = useRef<SvgIcon<P> | null>(null);

    // A layout effect, so that the ref is ready before the app's own effects run.
    useLayoutEffect(() => {
      const onMorphEnd: IconProps<P>["onMorphEnd"] = (shown) => latest.current.onMorphEnd?.(shown);
      const made = new SvgIcon(pack, { ...latest.current, onMorphEnd }, draw);
      icon.current = made;
      return made.destroy;
    }, [latest]);
    useLayoutEffect(() => icon.current?.setSurroundings({ reducesMotion }), [reducesMotion]);
    useImperativeHandle(ref, () => icon.current as SvgIcon<P>, []);
    useIconProps(icon, props.icon, wholeSvgStyle(props));

    return (
      <IconFrame {...props}>
        <Svg viewBox={viewBoxOf(pack.recording)} width="100%" height="100%">
          {nodes.map(toElement)}
        </Svg>
      </IconFrame>
    );
  });
}
