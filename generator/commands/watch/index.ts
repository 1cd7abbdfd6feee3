// Generates again whenever an input changes. It polls: file-system events lose track of a file or
// folder that is replaced, and never arrive through many network and container mounts.
import { resolve } from "node:path";
import { InputError, UsageError } from "../../base/problems.js";
import { checkOptions } from "../../project/config/check-options.js";
import { resolveJobs } from "../../project/config/jobs.js";
import type { GenerateOptions, Job } from "../../project/config/options.js";
import { runJobs } from "../../pipeline/generate.js";
import type { Report } from "../../pipeline/report.js";
import { configInputs, jobInputs } from "./inputs.js";
import { adopt, isSame, type Snapshot, snapshot } from "./snapshot.js";

/** Waits, and tells whether to go on. */
export type Pause = (ms: number) => Promise<boolean>;

const INTERVAL_MS = 150;
/** In a large app the looks are spaced out, to take no more than a twentieth of the time. */
const REST_PER_LOOK = 20;

/** The result of a first run, and of one after each change. */
export async function* watch(
  options: GenerateOptions,
  pause: Pause,
): AsyncGenerator<Report | InputError | UsageError> {
  checkOptions(options, "flag");
  let jobs: Job[];
  let seen: Snapshot;
  const look = () => snapshot([...configInputs(options), ...jobs.flatMap(jobInputs)]);

  do {
    // Each input is noted before it is read, so that a change during the run brings another.
    seen = snapshot(configInputs(options));
    jobs = [];
    let result: Report | InputError | UsageError;
    try {
      jobs = await resolveJobs(options, "flag");
      seen = new Map([...snapshot(jobs.flatMap(jobInputs)), ...seen]);
      result = await runJobs(jobs, options);
      adopt(seen, look(), ownChanges(result, jobs));
    } catch (error) {
      if (!(error instanceof InputError || error instanceof UsageError)) throw error;
      result = error;
    }
    yield result;
  } while (await settledChange(seen, look, pause));
}

/** Waits until the inputs differ from `seen` and have come to rest. False if told to stop. */
async function settledChange(seen: Snapshot, look: () => Snapshot, pause: Pause): Promise<boolean> {
  let previous = seen;
  let cost = 0;
  while (await pause(Math.max(INTERVAL_MS, cost * REST_PER_LOOK))) {
    const start = process.cpuUsage();
    const now = look();
    const { user, system } = process.cpuUsage(start);
    cost = (user + system) / 1000;
    if (!isSame(now, seen) && isSame(now, previous)) return true;
    previous = now;
  }
  return false;
}

/** What a run wrote or removed. It may lie among the inputs, as a copy in `public/` does. */
function ownChanges({ outputs, removed }: Report, jobs: readonly Job[]): string[] {
  const labels = [...removed, ...outputs.flatMap((each) => [...each.written, ...each.removed])];
  const roots = [...new Set(jobs.map(({ root }) => root))];
  return roots.flatMap((root) => labels.map((label) => resolve(root, label)));
}
