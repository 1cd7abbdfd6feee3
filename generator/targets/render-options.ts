/** The settings that templates can see, as `options`. */
export interface RenderOptions {
  /** What draws icons. With `svg`, they need no Rive package, no `.riv` and no URL. */
  readonly renderer: "rive" | "svg";
  /** The Rive package that web code imports, such as `@rive-app/canvas`. */
  readonly runtime: string;
  /** The React Native package that the app has, if any. */
  readonly reactNativeRuntime: string | undefined;
  /** The package or namespace for native code, if the user chose one. */
  readonly namespace: string | undefined;
  /** How relative imports end. */
  readonly importExtension: "js" | "ts" | "none";
  /** Present when the app's bundler serves the `.riv` and Rive's WebAssembly. */
  readonly bundle: Bundle | undefined;
  /** Whether icons have stills, and Rive's code is imported only when it is needed. */
  readonly stills: boolean;
  /** Whether the app has ESLint's plugin for React Fast Refresh, whose rule may then be named. */
  readonly lintsFastRefresh: boolean;
}

interface Bundle {
  /** Angular's builder takes a file from an import. All others take it from `new URL`. */
  readonly byImport: boolean;
  /** How an output folder refers to `rive.wasm`. */
  readonly wasm: string;
  /** The version of Rive that `wasm` is tied to, if that path cannot follow an upgrade. */
  readonly wasmVersion: string | undefined;
}
