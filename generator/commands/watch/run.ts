import { setTimeout } from "node:timers/promises";
import { UsageError } from "../../base/problems.js";
import type { ExitStatus } from "../cli/command.js";
import { print, printError } from "../cli/print.js";
import type { GenerateOptions } from "../../project/config/options.js";
import { watch } from "./index.js";
import { asReport, printReport } from "../generate/summary.js";

/** `--watch`. A signal lets the run in hand finish. Under `npm run`, Ctrl+C arrives twice. */
export async function watchUntilStopped(
  options: GenerateOptions,
  json: boolean,
): Promise<ExitStatus> {
  const stop = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => stop.abort());
  // Nobody is left to read the reports.
  process.stdout.on("error", () => stop.abort());
  const pause = (ms: number) => setTimeout(ms, true, { signal: stop.signal }).catch(() => false);

  let isFirst = true;
  for await (const result of watch(options, pause)) {
    if (!(result instanceof UsageError))
      printReport(result instanceof Error ? asReport(result) : result, json);
    else if (isFirst) throw result;
    else printError(result.message);
    if (isFirst && !json) print("Watching for changes. Press Ctrl+C to stop.");
    isFirst = false;
  }
  return 0;
}
