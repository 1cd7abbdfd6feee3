// The one list of an icon's props. Vue's and the custom element's derive from it, and each renderer
// has the compiler check it against its type.
import { nameOf, type Pack } from "../core/pack.js";

/** Each with its kind. A member is of one of the pack's enums. Only objects and callbacks have no HTML attribute. */
export const ICON_PROPS = {
  icon: "member",
  color: "member",
  background: "member",
  hover: "member",
  gradient: "flag",
  disabled: "flag",
  hovered: "flag",
  hoverOn: "text",
  freeze: "flag",
  label: "text",
  size: "text",
  onMorphEnd: "callback",
  onError: "callback",
  // Only Rive has a use for the rest.
  src: "text",
  lazy: "flag",
  load: "text",
  inputs: "object",
  rive: "object",
  file: "object",
  onLoad: "callback",
} as const;

export type PropName = keyof typeof ICON_PROPS;

/** Using this with props that the list lacks does not compile. */
export type Listed<Names extends List, List = PropName> = Names;

/** What a component was given beside its props, and the icon's name. They go to its element. */
export function iconAttributes<Given extends { icon?: unknown }>(
  pack: Pack,
  given: Given,
): Omit<Given, PropName> {
  const others = Object.entries(given).filter(([key]) => !Object.hasOwn(ICON_PROPS, key));
  const all = [["data-icon", nameOf(pack.icon, given.icon)], ...others];
  return Object.fromEntries(all) as Omit<Given, PropName>;
}

/** Lays props over defaults. A prop that is `undefined` counts as absent. */
export function withDefaults<Props extends object>(defaults: object, props: Props): Props {
  const merged = { ...defaults } as Props;
  for (const key in props) if (props[key] !== undefined) merged[key] = props[key];
  return merged;
}
