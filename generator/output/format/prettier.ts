import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type * as Prettier from "prettier";
import { InputError } from "../../base/problems.js";
import type { OutputFile } from "../../targets/target.js";

export interface PrettierSetup {
  /** The config file, for messages. */
  readonly label: string;
  /** The app's own Prettier, whose version and plugins its config is written for. */
  readonly module: string | undefined;
  readonly ignorePath: string | undefined;
  /** Changes whenever the result of formatting may. */
  readonly fingerprint: string;
}

/** Formats files as the app's Prettier would at their place in `directory`. */
export async function prettify(
  files: readonly OutputFile[],
  directory: string,
  setup: PrettierSetup,
): Promise<OutputFile[]> {
  try {
    const loaded = (await (setup.module
      ? import(pathToFileURL(setup.module).href)
      : import("prettier"))) as typeof Prettier & { default?: typeof Prettier };
    const prettier = loaded.default ?? loaded;
    // Under --watch the config may have changed since the last run.
    await prettier.clearConfigCache();
    const formatted: OutputFile[] = [];
    for (const { path, text } of files) {
      const filepath = join(directory, path);
      const config = await prettier.resolveConfig(filepath, { editorconfig: true });
      const { ignored, inferredParser } = await prettier.getFileInfo(filepath, {
        resolveConfig: true,
        ...(setup.ignorePath && { ignorePath: setup.ignorePath }),
        ...(config?.plugins && { plugins: config.plugins as string[] }),
      });
      const skip = ignored || !inferredParser;
      formatted.push({
        path,
        text: skip ? text : await prettier.format(text, { ...config, filepath }),
      });
    }
    return formatted;
  } catch (error) {
    throw new InputError({
      file: setup.label,
      cause: `Prettier failed: ${(error as Error).message.split("\n")[0]?.replace(/\.$/, "")}.`,
      mend: "Correct the Prettier config and install its plugins, or pass --no-format.",
    });
  }
}
