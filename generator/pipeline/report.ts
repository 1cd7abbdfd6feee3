import { describeProblem, InputError, type Problem } from "../base/problems.js";

/** One output folder. Paths are relative to the app, with forward slashes. */
export interface Output {
  readonly name: string;
  /** The `.riv` that it is generated from. */
  readonly source: string;
  /** A few words on that file, such as `7 icons`. */
  readonly contents: string;
  readonly directory: string;
  readonly targets: readonly string[];
  /** Every generated file, relative to `directory`. Those of the shared runtime start with `../`. */
  readonly files: readonly string[];
  /** What this run changed. */
  readonly written: readonly string[];
  readonly removed: readonly string[];
}

export interface Report {
  readonly outputs: Output[];
  /** The packs and files that `ifPresent` passed over. */
  readonly absent: string[];
  /** What was removed because its `.riv` has left a `riv` folder, or no output uses it any more. */
  readonly removed: string[];
  /** The packages that the output imports and the app lacks. */
  readonly toInstall: string[];
  /** What is worth a look, such as names that differ from the file's. They do not fail `strict`. */
  readonly notices: Problem[];
  readonly warnings: Problem[];
  readonly errors: Problem[];
}

export function emptyReport(): Report {
  return {
    outputs: [],
    absent: [],
    removed: [],
    toInstall: [],
    notices: [],
    warnings: [],
    errors: [],
  };
}

/** A file that is listed twice has one output, with the changes of both. */
export function addOutput({ outputs }: Report, output: Output): void {
  const index = outputs.findIndex(({ directory }) => directory === output.directory);
  const first = outputs[index];
  if (first) outputs[index] = { ...first, written: [...first.written, ...output.written] };
  else outputs.push(output);
}

/** Some of the work failed. `report` tells what, and what was done all the same. */
export class GenerateError extends InputError {
  override readonly name = "GenerateError";
  readonly report: Report;

  constructor(first: Problem, report: Report) {
    super(first);
    this.message = report.errors.map(describeProblem).join("\n");
    this.report = report;
  }
}
