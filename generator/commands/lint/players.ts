// Recognises the code that plays a Rive file, in each of Rive's packages.
import { ts } from "ts-morph";
import type { Flow } from "../../analysis/flow.js";
import { argumentsOf, elementOf, keyOf, propertyOf } from "../../analysis/syntax.js";
import { CLASSIC } from "../../targets/native/react-native-steps.js";

/** What a package calls its options. */
export interface Sdk {
  readonly files: readonly string[];
  readonly artboard: string;
  /** For each option that names something to play, what that can be. */
  readonly playables: Readonly<Record<string, readonly Playable[]>>;
  /** Whether `"icons"` means `icons.riv`, wherever the app keeps it. */
  readonly hasResources: boolean;
}

export type Playable = "state machine" | "animation";

export const WEB: Sdk = {
  files: ["src", "riveFile", "buffer"],
  artboard: "artboard",
  playables: {
    // Where it finds no machine of that name, Rive plays the animation.
    stateMachine: ["state machine", "animation"],
    stateMachines: ["state machine", "animation"],
    animations: ["animation"],
  },
  hasResources: false,
};

/** Both `rive-react-native` and `@rive-app/react-native`. */
export const NATIVE: Sdk = {
  files: ["resourceName", "source", "url", "file"],
  artboard: "artboardName",
  playables: { stateMachineName: ["state machine"], animationName: ["animation"] },
  hasResources: true,
};

const NG_RIVE: Sdk = { files: ["riv"], artboard: "artboard", playables: {}, hasResources: true };

/** The second name is the one that it had before its release. */
const NATIVE_PACKAGE = /^(@rive-app\/react-native|react-native-rive)(\/|$)/;
const REACT_PACKAGE = /^(@rive-app\/react-(?!native)|rive-react$)/;

export interface Player {
  readonly sdk: Sdk;
  readonly options: ts.Node | undefined;
}

export function playerAt(node: ts.Node, flow: Flow): Player | undefined {
  const element = elementOf(node);
  if (element) {
    const sdk = sdkOfElement(element, flow);
    return sdk && { sdk, options: element.props };
  }
  const [options] = argumentsOf(node);
  const wanted = ts.isNewExpression(node) ? "Rive" : "useRive";
  // React Native's `useRive` takes nothing, and only makes a ref.
  return calleeOf(node, flow) === wanted && (options || !isNative(node, flow))
    ? { sdk: WEB, options }
    : undefined;
}

function sdkOfElement(
  { tag, props }: { tag: ts.Node; props: ts.Node },
  flow: Flow,
): Sdk | undefined {
  if (ts.isStringLiteral(tag))
    return keyOf(tag) === "canvas" && propertyOf(props, "riv") ? NG_RIVE : undefined;
  const { specifier = "", name } = flow.imports.sourceOf(tag) ?? {};
  if (name === "RiveView") return NATIVE_PACKAGE.test(specifier) ? NATIVE : undefined;
  if (name !== "default") return undefined;
  return specifier === CLASSIC ? NATIVE : REACT_PACKAGE.test(specifier) ? WEB : undefined;
}

/** The name of what is called. React Native's `viewModelByNameAsync` is the same as `viewModelByName`. */
export const calleeOf = (call: ts.Node, flow: Flow): string =>
  ts.isCallOrNewExpression(call) ? flow.calleeName(call.expression).replace(/Async$/, "") : "";

/** The package that a called function is imported from. */
export const packageOfCall = (call: ts.Node, flow: Flow): string =>
  (ts.isCallExpression(call) && flow.imports.sourceOf(call.expression)?.specifier) || "";

export function isNative(call: ts.Node, flow: Flow): boolean {
  const name = packageOfCall(call, flow);
  return name === CLASSIC || NATIVE_PACKAGE.test(name);
}
