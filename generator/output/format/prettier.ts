import { join } from "node:path";
import type * as Prettier from "prettier";
import { requireDependency } from "../../base/own-package.js";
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

/** Gives a function that formats a file as the app's Prettier would at its place in `directory`. */
export async function loadPrettier(
  setup: PrettierSetup,
  directory: string,
): Promise<(file: OutputFile) => Promise<OutputFile>> {
  function explain(error: Error): never {
    throw new InputError({
      file: setup.label,
      cause: `Prettier failed: ${error.message.split("\n")[0]?.replace(/\.$/, "")}.`,
      mend: "Correct the Prettier config and install its plugins, or pass --no-format.",
    });
  }

  const prettier = await importPrettier(setup).catch(explain);
  // Under --watch the config may have changed since the last run.
  await prettier.clearConfigCache();

  async function prettify({ path, text }: OutputFile): Promise<OutputFile> {
    const filepath = join(directory, path);
    const config = await prettier.resolveConfig(filepath, { editorconfig: true });
    const { ignored, inferredParser } = await prettier.getFileInfo(filepath, {
      resolveConfig: true,
      ...(setup.ignorePath && { ignorePath: setup.ignorePath }),
      ...(config?.plugins && { plugins: config.plugins as string[] }),
    });
    if (ignored || !inferredParser) return { path, text };
    return { path, text: await prettier.format(text, { ...config, filepath }) };
  }

  return (file) => prettify(file).catch(explain);
}

async function importPrettier({ module }: PrettierSetup): Promise<typeof Prettier> {
  // Both Prettier 2 and 3 can be required.
  return requireDependency(module ?? "prettier");
}
