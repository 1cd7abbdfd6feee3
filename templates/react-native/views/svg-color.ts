// On a device, react-native-svg takes only React Native's own colours. It drops a gradient's stop
// of `currentColor`, and any paint of `color-mix()`, which the player gives while colours blend.
import { Platform, processColor } from "react-native";

const COLOR = String.raw`[#\w]+(?:\([^()]*\))?`;
/** An innermost mix, such as `color-mix(in srgb, red, rgb(0, 0, 255) 40%)`. */
const MIX = String.raw`color-mix\(in srgb, (${COLOR}), (${COLOR}) (-?\d+)%\)`;

function mix(_: string, from: string, to: string, percent: string): string {
  const [start, end] = [processColor(from), processColor(to)];
  if (typeof start !== "number" || typeof end !== "number") return to;
  const share = Math.max(0, Math.min(1, Number(percent) / 100));
  const channel = (shift: number) =>
    Math.round(((start >>> shift) & 0xff) * (1 - share) + ((end >>> shift) & 0xff) * share);
  return `rgba(${channel(16)}, ${channel(8)}, ${channel(0)}, ${channel(24) / 255})`;
}

function resolveMixes(css: string): string {
  const resolved = css.replace(new RegExp(MIX), mix);
  return resolved === css ? css : resolveMixes(resolved);
}

/** A view inherits no colour on a device, so `currentColor` is black there, as text is. */
export function forPlatform(css: string): string {
  if (Platform.OS === "web") return css;
  const plain = css.replaceAll("currentColor", "black");
  return plain.includes("color-mix") ? resolveMixes(plain) : plain;
}
