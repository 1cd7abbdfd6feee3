// What the OMNI-FX manual says of every pack. The file itself overrules it.
import type { Input } from "../read/riv/document.js";

export const ARTBOARD = "OMNI_MagicBoard";
export const STATE_MACHINE = "StateMachine";

/** The boolean that the file's own listeners set, and the controller only when an app asks. */
export const HOVER = "Hover";

/** The inputs that the controller always sets. */
export const INPUTS = {
  IconIndex: "number",
  ColorStyle: "number",
  BackgroundStyle: "number",
  HoverStyle: "number",
  GradientFill: "number",
  DisabledState: "number",
  ClickTrigger: "trigger",
} as const satisfies Record<string, Input["type"]>;

export const HOVER_STYLES = ["Off", "Wake", "Scale", "Heartbeat"];

/** A morph takes 400 ms: one half to close, and one to open. */
export const HALF_MORPH = 200;
