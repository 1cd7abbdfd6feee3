import { UsageError } from "../../base/problems.js";
import type { ExitStatus } from "../cli/command.js";
import { resolveJobs } from "../../project/config/jobs.js";
import type { GenerateOptions } from "../../project/config/options.js";
import { runJobs } from "../../pipeline/generate.js";
import { asReport, printReport } from "./summary.js";

interface Flags {
  readonly json?: boolean | undefined;
  readonly watch?: boolean | undefined;
}

export async function runGenerate({ json = false, watch, ...flags }: Flags): Promise<ExitStatus> {
  const options = optionsOf(flags);
  if (watch) {
    if (options.check)
      throw new UsageError("--watch and --check cannot be used together. Remove one of them.");
    return (await import("../watch/run.js")).watchUntilStopped(options, json);
  }
  const report = await resolveJobs(options, "flag").then(
    (jobs) => runJobs(jobs, options),
    asReport,
  );
  printReport(report, json, options.force);
  return report.errors.length > 0 ? 1 : 0;
}

/** The flags alone, each under its camelCase name. `resolveJobs` checks their values. */
export function optionsOf(flags: object): GenerateOptions {
  const given = Object.entries(flags).filter(([key]) => /^[a-z][A-Za-z]+$/.test(key));
  return Object.fromEntries(given);
}
