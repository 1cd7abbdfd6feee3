import type { Model } from "../model/types.js";

/** The settings that templates can see, as `options`. */
export interface RenderOptions {
  /** The Rive package that web code imports, such as `@rive-app/canvas`. */
  readonly runtime: string;
  /** The React Native package that the app has, if any. */
  readonly reactNativeRuntime: string | undefined;
  /** The package or namespace for native code, if the user chose one. */
  readonly namespace: string | undefined;
  /** How relative imports end. */
  readonly importExtension: "js" | "ts" | "none";
}

/** One file of a target. Paths are relative, with forward slashes. */
export interface TargetFile {
  /** Where it goes in the output folder. */
  readonly path: string;
  /** Where it comes from in `templates/`. A `.hbs` is rendered; any other file is copied. */
  readonly template: string;
  /** Fields that the template sees beside those of the model. */
  readonly context?: object;
}

/**
 * Lists the files of one target. Whatever they import from `./runtime/…` comes along by itself:
 * `runtime/web/icon.ts` is a copy of `templates/web/icon.ts`.
 */
export type Target = (model: Model, options: RenderOptions) => TargetFile[];

export interface OutputFile {
  readonly path: string;
  readonly text: string;
}
