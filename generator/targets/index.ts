import { angular } from "./angular.js";
import { element } from "./element.js";
import { flutter } from "./flutter.js";
import { kotlin } from "./kotlin.js";
import { reactNative } from "./react-native.js";
import { react } from "./react.js";
import { svelte } from "./svelte.js";
import { swift } from "./swift.js";
import type { Target } from "./target.js";
import { types } from "./types.js";
import { unity } from "./unity.js";
import { vue } from "./vue.js";
import { web } from "./web.js";

/** Every built-in target. */
export const TARGETS: readonly Target[] = [
  types,
  web,
  react,
  vue,
  svelte,
  angular,
  element,
  reactNative,
  flutter,
  swift,
  kotlin,
  unity,
];

export const TARGET_NAMES: readonly string[] = TARGETS.map(({ name }) => name);

/** The built-in ones among these targets. */
export const targetsNamed = (names: readonly string[]): Target[] =>
  TARGETS.filter(({ name }) => names.includes(name));

/** The targets that an app's packages ask for. */
export const defaultTargets = (packages: ReadonlySet<string>): Target[] =>
  TARGETS.filter((target) => target.isWantedBy?.(packages));

/** Whether any of these targets imports Rive's runtime for the web. */
export const usesWebRuntime = (names: readonly string[]): boolean =>
  targetsNamed(names).some(({ rive }) => rive === "web");

export const servesIconSets = ({ name, rive }: Target): boolean =>
  name === "types" || rive === "web";
