import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import type { File as RiveFile, FileAsset, RiveCanvas } from "@rive-app/canvas-advanced";
import { ownPath } from "../base/own-package.js";

export type { RiveCanvas, RiveFile };

let runtime: Promise<RiveCanvas> | undefined;

/** The official Rive runtime under Node, started once from the installed WASM. */
export function loadRuntime(): Promise<RiveCanvas> {
  return (runtime ??= start());
}

/**
 * Parses a `.riv` in the official runtime, or gives undefined when the runtime refuses it.
 * Images and sounds are left undecoded. Call `unref()` on the file when done.
 */
export async function loadFile(bytes: Uint8Array): Promise<RiveFile | undefined> {
  const rive = await loadRuntime();
  // An unclaimed image would be handed to the DOM to decode, and the load would never end.
  const claimAssets = new rive.CustomFileAssetLoader({
    loadContents: (asset: FileAsset) => !asset.isFont,
  });
  const file: RiveFile | null = await rive.load(bytes, claimAssets, false);
  return file ?? undefined;
}

/** Runs synchronous `work` with some properties of `target` replaced, then puts them back. */
export function withProperties<T>(
  target: object,
  values: Readonly<Record<string, unknown>>,
  work: () => T,
): T {
  const before = Object.keys(values).map(
    (name) => [name, Object.getOwnPropertyDescriptor(target, name)] as const,
  );
  for (const [name, value] of Object.entries(values)) {
    Object.defineProperty(target, name, { value, configurable: true, writable: true });
  }
  try {
    return work();
  } finally {
    for (const [name, descriptor] of before) {
      if (descriptor) Object.defineProperty(target, name, descriptor);
      else Reflect.deleteProperty(target, name);
    }
  }
}

async function start(): Promise<RiveCanvas> {
  const wasm = createRequire(ownPath("package.json")).resolve(
    "@rive-app/canvas-advanced/rive.wasm",
  );
  const [{ default: createRuntime }, binary] = await Promise.all([
    import("@rive-app/canvas-advanced"),
    readFile(wasm),
  ]);
  const silent = (): void => {};
  const options = {
    wasmBinary: new Uint8Array(binary).buffer,
    locateFile: () => wasm,
    print: silent,
    printErr: silent,
  };
  // Before its first await the runtime probes for WebGL, and logs that there is none.
  const browser = {
    document: { createElement: () => ({ getContext: () => null }) },
    navigator: { userAgent: "" },
  };
  return withProperties(globalThis, browser, () =>
    withProperties(console, { log: silent }, () => createRuntime(options)),
  );
}
