import * as imported from "@rive-app/canvas";

export type Runtime = typeof imported;

/** Rive's package is CommonJS, and Node.js offers its exports only under `default`. */
const unwrap = (module: object) =>
  "Rive" in module ? module : (module as { default: unknown }).default;

/** The app's Rive package. No other generated file imports its code. */
export const runtime: Runtime = unwrap(imported) as Runtime;
