import type { Model } from "../../model/types.js";
import type { OutputFile } from "../../targets/target.js";
import { addHeader, sign } from "../header.js";
import { isShared } from "../shared-folder.js";
import type { PrettierSetup } from "./prettier.js";

export interface FormatOptions {
  readonly js: boolean;
  readonly prettier: PrettierSetup | undefined;
}

/** @param directory The output folder, by which Prettier finds its overrides. */
export type Formatter = (
  files: readonly OutputFile[],
  model: Model,
  directory: string,
) => Promise<OutputFile[]>;

/** Gives a function that finishes rendered files. It works on each shared file only once. */
export function createFormatter({ js, prettier }: FormatOptions): Formatter {
  const shared = new Map<string, OutputFile[]>();

  return async (files, model, directory) => {
    const compile = js ? (await import("./javascript.js")).createCompiler(files) : undefined;
    const prettify =
      prettier && (await (await import("./prettier.js")).loadPrettier(prettier, directory));

    async function finish(file: OutputFile): Promise<OutputFile[]> {
      const compiled = compile ? compile(file) : [file];
      const headed = compiled.map((each) =>
        addHeader(each, isShared(each.path) ? undefined : model),
      );
      return (prettify ? await Promise.all(headed.map(prettify)) : headed).map(sign);
    }

    const finished: OutputFile[] = [];
    for (const file of files) {
      const results = shared.get(file.path) ?? (await finish(file));
      if (isShared(file.path)) shared.set(file.path, results);
      finished.push(...results);
    }
    return finished;
  };
}
