import { getContext, setContext } from "svelte";
import { withDefaults } from "../components/props.js";
import type { Pack } from "../core/pack.js";

/** What a component reads of the defaults by itself. */
interface Defaults {
  size?: number | string | undefined;
}

/** Each pack has defaults of its own, so the pack is the key of their context. */
export function defaultsFor(pack: Pack): () => Defaults {
  return getContext<(() => Defaults) | undefined>(pack) ?? (() => ({}));
}

export function setDefaultsFor(pack: Pack, defaults: object | (() => object)): void {
  const outer = defaultsFor(pack);
  const own = typeof defaults === "function" ? (defaults as () => object) : () => defaults;
  setContext(pack, () => withDefaults(outer(), own()));
}
