import type * as rive from "@rive-app/canvas";
import { canDraw } from "./canvas.js";
import { eagerRuntime, importRuntime } from "./import.js";

export type * from "@rive-app/canvas";

/** The app's Rive package. Use it only once `loadRuntime` has resolved. */
export let runtime: typeof rive = eagerRuntime as typeof rive;

export interface Release {
  readonly name: string;
  readonly version: string;
}

/** Rive's loader, with what only some versions have, and what we note on it. */
type Loader = Pick<typeof rive.RuntimeLoader, "awaitInstance" | "setWasmUrl"> & {
  getWasmUrl?(): string;
  setWasmFallbackUrl?(url: string | null): void;
  setWasmThreadsUrl?(url: null): void;
  // An app can hold several copies of this file, and they share the loader.
  assetCdn?: boolean;
  release?: Release | undefined;
};

export const getLoader = (): Loader => runtime.RuntimeLoader;

/** Changes to the loader that wait for Rive's code. */
const pending: (() => void)[] = [];

export async function loadRuntime(): Promise<typeof rive> {
  runtime ??= await importRuntime();
  for (const change of pending.splice(0)) change();
  return runtime;
}

/** Rive's default URL for its WebAssembly is the only place where it states its version. */
function releaseIn(url: unknown): Release | undefined {
  const [, name, version] =
    /^https:\/\/unpkg\.com\/(@rive-app\/[\w-]+)@([^/]+)\/rive\.wasm$/.exec(String(url)) ?? [];
  return name && version ? { name, version } : undefined;
}

/** The installed release, unless the app has changed the loader's URL before we could read it. */
export function installedRelease(): Release | undefined {
  const loader = getLoader();
  return (loader.release ??= releaseIn(loader.getWasmUrl?.()));
}

function changeLoader(change: () => void): void {
  if (runtime) return change();
  if (pending.length === 0 && canDraw()) watchForDirectUse();
  pending.push(change);
}

/**
 * The app may start Rive by itself before we have imported it, and so before our changes are made.
 * The only sign of that is Rive's request to its CDN. It gets the WebAssembly that was configured.
 */
function watchForDirectUse(): void {
  const original = globalThis.fetch;
  async function fetchConfigured(url: string, init?: RequestInit): Promise<Response> {
    await loadRuntime();
    const [asked, ours] = [releaseIn(url), installedRelease()];
    const isOurCopy = asked?.name === ours?.name && asked?.version === ours?.version;
    return original((isOurCopy && getLoader().getWasmUrl?.()) || url, init);
  }
  const watching: typeof fetch = (input, ...rest) =>
    releaseIn(input) ? fetchConfigured(String(input), ...rest) : original(input, ...rest);
  globalThis.fetch = watching;
  pending.push(() => {
    if (globalThis.fetch === watching) globalThis.fetch = original;
  });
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
  changeLoader(() => {
    const loader = getLoader();
    installedRelease();
    if (options.wasmUrl !== undefined) {
      loader.setWasmUrl(options.wasmUrl);
      wasmProblem = undefined;
    }
    loader.setWasmFallbackUrl?.(options.wasmFallbackUrl ?? null);
    // The file for threads would come from the CDN too.
    loader.setWasmThreadsUrl?.(null);
    loader.assetCdn = options.assetCdn ?? false;
  });
}

/**
 * Points Rive to the WebAssembly that the app's bundler serves, unless the app has chosen its own.
 *
 * @param version The only version of Rive that this file fits, if it cannot follow an upgrade.
 */
export function serveBundledWasm(wasmUrl: string, version?: string): void {
  changeLoader(() => {
    const release = releaseIn(getLoader().getWasmUrl?.());
    if (!release) return;
    configureRuntime({ wasmUrl, assetCdn: getLoader().assetCdn });
    if (version === undefined || version === release.version) return;
    wasmProblem = `The app has ${release.name} ${release.version}, and its generated code names the WebAssembly of ${version}. Run omnifx-codegen again.`;
  });
}
