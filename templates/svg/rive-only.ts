// What only Rive has a use for. With the SVG renderer, using any of it is a compile error.

/** The compiler's message shows this name, and no value has this type. */
export interface OnlyForTheRiveRenderer {
  readonly onlyForTheRiveRenderer: never;
}

export type WithoutRive = Partial<
  Record<"src" | "lazy" | "load" | "inputs" | "rive" | "file" | "onLoad", OnlyForTheRiveRenderer>
>;

export type RuntimeOptions = Partial<
  Record<"wasmUrl" | "wasmFallbackUrl" | "assetCdn", OnlyForTheRiveRenderer>
>;

/** The SVG renderer has no WebAssembly, so there is nothing to configure. */
export const configureRuntime: (options: RuntimeOptions) => void = () => {};

/** The SVG renderer fetches nothing, so this resolves at once. */
export const preload: (options?: WithoutRive) => Promise<void> = () => Promise.resolve();

/** The SVG renderer cannot drive a Rive instance, so this throws. */
export const attachIcon: (rive: OnlyForTheRiveRenderer) => never = () => {
  throw new TypeError('attachIcon needs Rive. In the config, set "renderer" to "rive".');
};
