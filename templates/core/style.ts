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
}

type StyleKey = keyof Style<Pack>;

/** The state machine input behind each part of a style. */
const INPUTS: Readonly<Record<StyleKey, string>> = {
  color: "ColorStyle",
  background: "BackgroundStyle",
  hover: "HoverStyle",
  gradient: "GradientFill",
  disabled: "DisabledState",
};

const OFF_OR_ON: Members = { false: 0, true: 1 };

const isStyleKey = (key: string): key is StyleKey => Object.hasOwn(INPUTS, key);

/** The parts of some options that are a style. */
export function styleOf<P extends Pack>(options: Style<P>): Style<P> {
  return Object.fromEntries(Object.entries(options).filter(([key]) => isStyleKey(key)));
}

/** The number for each input that a style names. It throws if any part is wrong. */
export function inputsFor<P extends Pack>(
  pack: P,
  style: Style<P>,
): [input: string, value: number][] {
  return Object.entries(style).map(([key, given]: [string, unknown]) => {
    if (!isStyleKey(key)) {
      throw new RangeError(
        `Invalid style: "${key}". Use one of ${Object.keys(INPUTS).join(", ")}.`,
      );
    }
    const members = key === "gradient" || key === "disabled" ? OFF_OR_ON : pack[key];
    const choice = typeof given === "boolean" ? String(given) : given;
    return [INPUTS[key], resolve(key, members, choice ?? Object.values(members)[0])];
  });
}
