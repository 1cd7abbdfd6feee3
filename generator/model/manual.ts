// What the OMNI-FX manual says of every pack. The file itself overrules it.
import type { Input } from "../read/riv/document.js";

export const ARTBOARD = "OMNI_MagicBoard";
export const STATE_MACHINE = "StateMachine";

/** The inputs that the controller sets. `Hover` is left to the file's own listeners. */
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
