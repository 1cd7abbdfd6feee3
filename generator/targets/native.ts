import type { Target } from "./target.js";
import { flutter } from "./native/flutter.js";
import { kotlin } from "./native/kotlin.js";
import { reactNative } from "./native/react-native.js";
import { swift } from "./native/swift.js";
import { unity } from "./native/unity.js";

export const NATIVE: Readonly<Record<string, Target>> = {
  "react-native": reactNative,
  flutter,
  swift,
  kotlin,
  unity,
};
