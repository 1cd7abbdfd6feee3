import * as imported from "@rive-app/canvas";

export type * from "@rive-app/canvas";

/** Rive's package is CommonJS, and Node.js offers its exports only under `default`. */
const unwrap = (module: object) =>
  "Rive" in module ? module : (module as { default: unknown }).default;

/** The app's Rive package. No other generated file imports it. */
export const runtime: typeof imported = unwrap(imported) as typeof imported;

export interface Release {
  readonly name: string;
  readonly version: string;
}

/** Rive's loader, with what only some versions have, and what we note on it. */
type Loader = Pick<typeof imported.RuntimeLoader, "awaitInstance" | "setWasmUrl"> & {
  getWasmUrl?(): string;
  setWasmFallbackUrl?(url: string | null): void;
  setWasmThreadsUrl?(url: null): void;
  // An app can hold several copies of this file, and they share the loader.
  assetCdn?: boolean;
  release?: Release | undefined;
};

export const loader: Loader = runtime.RuntimeLoader;

/** The release in the loader's default URL. Rive states its version nowhere else. */
function releaseOnCdn(): Release | undefined {
  const url = loader.getWasmUrl?.() ?? "";
  const [, name, version] = /^https:\/\/unpkg\.com\/(@rive-app\/[\w-]+)@([^/]+)\//.exec(url) ?? [];
  return name && version ? { name, version } : undefined;
}

/** The installed release, unless the app has changed the loader's URL before we could read it. */
export function installedRelease(): Release | undefined {
  return (loader.release ??= releaseOnCdn());
}

export interface RuntimeOptions {
  /** Where the app serves `rive.wasm`, from the same version of the Rive package. */
  wasmUrl?: string | undefined;
  /** Where it serves `rive_fallback.wasm`, for old browsers. It needs Rive 2.38. */
  wasmFallbackUrl?: string | undefined;
  /** Whether assets that Rive hosts may still be fetched from its CDN. */
  assetCdn?: boolean | undefined;
}

/** Why the bundled WebAssembly cannot be used, until the app names another. */
export let wasmProblem: string | undefined;

/** Serves Rive's WebAssembly from the app, so that no CDN is contacted. Call it before any load. */
export function configureRuntime(options: RuntimeOptions): void {
  installedRelease();
  if (options.wasmUrl !== undefined) {
    loader.setWasmUrl(options.wasmUrl);
    wasmProblem = undefined;
  }
  loader.setWasmFallbackUrl?.(options.wasmFallbackUrl ?? null);
  // The file for threads would come from the CDN too.
  loader.setWasmThreadsUrl?.(null);
  loader.assetCdn = options.assetCdn ?? false;
}

/**
 * Points Rive to the WebAssembly that the app's bundler serves, unless the app has chosen its own.
 *
 * @param version The only version of Rive that this file fits, if it cannot follow an upgrade.
 */
export function serveBundledWasm(wasmUrl: string, version?: string): void {
  const release = releaseOnCdn();
  if (!release) return;
  configureRuntime({ wasmUrl, assetCdn: loader.assetCdn });
  if (version === undefined || version === release.version) return;
  wasmProblem = `The app has ${release.name} ${release.version}, and its generated code names the WebAssembly of ${version}. Run omnifx-codegen again.`;
}
