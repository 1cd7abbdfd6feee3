import { extraValues, type ExtraValues } from "./extra-inputs.js";
import { resolve, type Choice, type Members, type Pack } from "./pack.js";

/** How an icon looks. A key that is set to `undefined` goes back to its default. */
export interface Style<P extends Pack> {
  /** The pack's first colour by default. */
  color?: Choice<P["color"]> | undefined;
  /** None by default. */
  background?: Choice<P["background"]> | undefined;
  /** Off by default, and always off on touch devices. */
  hover?: Choice<P["hover"]> | undefined;
  gradient?: boolean | undefined;
  disabled?: boolean | undefined;
  /** Plays the hover effect as if the pointer were on the icon, such as while its button has focus. */
  hovered?: boolean | undefined;
  /** The pack's inputs beyond those of the vendor's manual. */
  inputs?: ExtraValues<P> | undefined;
}

export const HOVER = "Hover";

/** The number input behind each of these parts of a style. */
const INPUTS = {
  color: "ColorStyle",
  background: "BackgroundStyle",
  hover: "HoverStyle",
  gradient: "GradientFill",
  disabled: "DisabledState",
} as const;

export const STYLE_KEYS: readonly string[] = [...Object.keys(INPUTS), "hovered", "inputs"];

export const OFF_OR_ON: Members = { false: 0, true: 1 };

/** Every part of the style in some options. Those that the options lack are `undefined`. */
export function wholeStyle<P extends Pack>(options: Style<P>): Style<P> {
  return Object.fromEntries(STYLE_KEYS.map((key) => [key, options[key as keyof Style<P>]]));
}

/** The parts of some options that are a style. */
export function styleOf<P extends Pack>(options: Style<P>): Style<P> {
  return Object.fromEntries(Object.entries(options).filter(([key]) => STYLE_KEYS.includes(key)));
}

/** The number of a member or a switch. Without one, it is the first. */
export function numberFor(key: string, members: Members, given: unknown): number {
  const choice = typeof given === "boolean" ? String(given) : given;
  return resolve(key, members, choice ?? Object.values(members)[0]);
}

/** The value for each input that a style names. It throws if any part is wrong. */
export function inputsFor<P extends Pack>(
  pack: P,
  style: Style<P>,
): [input: string, value: number | boolean][] {
  return Object.entries(style).flatMap(([key, given]: [string, unknown]) => {
    switch (key) {
      case "color":
      case "background":
      case "hover":
        return [[INPUTS[key], numberFor(key, pack[key], given)]];
      case "gradient":
      case "disabled":
        if (pack.artboards && given) throw new RangeError(`An icon set has no style "${key}".`);
        return [[INPUTS[key], numberFor(key, OFF_OR_ON, given)]];
      case "hovered":
        return pack.hasHover ? [[HOVER, numberFor(key, OFF_OR_ON, given) === 1]] : [];
      case "inputs":
        return extraValues(pack, given);
      default:
        throw new RangeError(`Invalid style: "${key}". Use one of ${STYLE_KEYS.join(", ")}.`);
    }
  });
}
