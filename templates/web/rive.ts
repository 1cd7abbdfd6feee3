import * as imported from "@rive-app/canvas";

export type * from "@rive-app/canvas";

/** Rive's package is CommonJS, and Node.js offers its exports only under `default`. */
const unwrap = (module: object) =>
  "Rive" in module ? module : (module as { default: unknown }).default;

/** The app's Rive package. No other generated file imports it. */
export const runtime: typeof imported = unwrap(imported) as typeof imported;

export interface RuntimeOptions {
  /** Where the app serves `rive.wasm`, from the same version of the Rive package. */
  wasmUrl: string;
  /** Where it serves `rive_fallback.wasm`, for old browsers. */
  wasmFallbackUrl?: string | undefined;
  /** Whether assets that Rive hosts may still be fetched from its CDN. */
  assetCdn?: boolean | undefined;
}

/** Each output folder has its own copy of this file, so what they share is kept on Rive's loader. */
export const loader: typeof imported.RuntimeLoader & { assetCdn?: boolean } = runtime.RuntimeLoader;

/** Serves Rive's WebAssembly from the app, so that no CDN is contacted. Call it before any load. */
export function configureRuntime(options: RuntimeOptions): void {
  loader.setWasmUrl(options.wasmUrl);
  loader.setWasmFallbackUrl(options.wasmFallbackUrl ?? null);
  // Only some builds and versions have threads, whose file would come from the CDN too.
  (loader as { setWasmThreadsUrl?(url: null): void }).setWasmThreadsUrl?.(null);
  loader.assetCdn = options.assetCdn ?? false;
}

/** Silences the notices about the older features that generated code uses on the app's behalf. */
export function acceptDeprecated(...ids: imported.DeprecationId[]): void {
  const { Rive } = runtime;
  // One list serves the whole page, and versions before the notices have none.
  Rive.suppressDeprecationWarnings = ids.concat(Rive.suppressDeprecationWarnings ?? []);
}
