// What React's icon components share, whichever renderer draws them.
import {
  createContext,
  useContext,
  useEffect,
  useState,
  type ReactElement,
  type ReactNode,
} from "react";
import type { Followed } from "../components/binding.js";
import { withDefaults } from "../components/props.js";
import type { Pack } from "../core/pack.js";
import { useCanvasRef } from "./canvas-ref.js";

/** Each pack has defaults of its own. */
const Defaults = /* @__PURE__ */ createContext<ReadonlyMap<Pack, object>>(new Map());

export function useDefaults<Props extends object>(pack: Pack, props: Props): Props {
  return withDefaults(useContext(Defaults).get(pack) ?? {}, props);
}

export function useProvider(
  pack: Pack,
  { children, ...props }: { children?: ReactNode },
): ReactElement {
  const all = new Map(useContext(Defaults)).set(pack, useDefaults(pack, props));
  return <Defaults.Provider value={all}>{children}</Defaults.Provider>;
}

/** A binding that follows the options of each render. Its `attach` is a `ref` for the element. */
export function useBinding<
  Options,
  Target extends Element,
  Bound extends Followed<Options, Target>,
>(bind: (options: Options) => Bound & Followed<Options, Target>, options: Options): Bound {
  const [binding] = useState(() => bind(options));
  const attach = useCanvasRef(binding.attach);
  useEffect(() => binding.update(options));
  const [used] = useState(() => Object.assign(binding, { attach }));
  return used;
}
