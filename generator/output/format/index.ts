import type { Model } from "../../model/types.js";
import type { OutputFile } from "../../targets/target.js";
import { addHeader } from "./header.js";
import type { PrettierSetup } from "./prettier.js";

export interface FormatOptions {
  readonly js: boolean;
  readonly prettier: PrettierSetup | undefined;
  /** The output folder, by which Prettier finds its overrides. */
  readonly directory: string;
}

export async function format(
  rendered: readonly OutputFile[],
  model: Model,
  { js, prettier, directory }: FormatOptions,
): Promise<OutputFile[]> {
  const compiled = js ? (await import("./javascript.js")).toJavaScript(rendered) : rendered;
  const files = compiled.map((file) => addHeader(file, model));
  return prettier ? (await import("./prettier.js")).prettify(files, directory, prettier) : files;
}
