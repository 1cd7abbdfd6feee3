// Bridges the differences between the versions of Rive that an app may have.
import {
  getLoader,
  installedRelease,
  loadRuntime,
  runtime,
  wasmProblem,
  type Rive,
  type RiveParameters,
} from "./rive.js";
import { withSafeListeners } from "./safely.js";
import { isBefore, OLDEST } from "./versions.js";

/** The installed Rive package is at fault, and not the file that it was given. */
export class RiveVersionError extends Error {
  override readonly name = "RiveVersionError";
}

/** `@rive-app/canvas 2.31.6`, as far as that is known. */
export function describeRuntime(): string {
  const release = installedRelease();
  return release ? `${release.name} ${release.version}` : "The installed Rive runtime";
}

export function tooOld(what: string, since: string): RiveVersionError {
  return new RiveVersionError(
    `${describeRuntime()} is too old for ${what}. Upgrade the app's Rive package to a runtime of ${since} or later.`,
  );
}

function checkRuntime(): void {
  if (wasmProblem) throw new RiveVersionError(wasmProblem);
  const version = installedRelease()?.version;
  // Only versions before the oldest lack the getter that tells the version.
  const isOld = version ? isBefore(version, OLDEST) : !("getWasmUrl" in runtime.RuntimeLoader);
  if (isOld) throw tooOld("this generated code", OLDEST);
  if (version && !isBefore(version, "3")) {
    throw new RiveVersionError(
      `${describeRuntime()} is too new for this generated code. Install version 2, or upgrade omnifx-codegen.`,
    );
  }
}

/** Loads Rive's code and its WebAssembly. Rejects if the app's package cannot run generated code. */
export async function startRuntime(): Promise<void> {
  await loadRuntime();
  checkRuntime();
  await getLoader().awaitInstance();
}

/** Uses older features of Rive on the app's behalf, without Rive's notices about them. */
export function withDeprecated<Result>(ids: readonly string[], work: () => Result): Result {
  // `attachIcon` can come before we have imported Rive.
  const settings = (runtime?.Rive ?? {}) as { suppressDeprecationWarnings?: readonly string[] };
  const accepted = settings.suppressDeprecationWarnings;
  if (accepted) {
    // One list serves the whole page.
    const added = ids.filter((id) => !accepted.includes(id));
    if (added.length > 0) settings.suppressDeprecationWarnings = [...accepted, ...added];
    return work();
  }
  // Rive 2.41 and 2.42 print each notice once, and have no such list.
  const { warn } = console;
  console.warn = (...parts: unknown[]) => {
    if (!String(parts[0]).includes("deprecated")) warn(...parts);
  };
  try {
    return work();
  } finally {
    console.warn = warn;
  }
}

/**
 * Runs `start` with options that name one machine, in the form that the app's Rive prefers.
 * Versions before 2.41 ignore `stateMachine`, and later ones have deprecated `stateMachines`.
 */
export function withMachineOption<Options extends { stateMachines?: string | string[] }, Result>(
  riveClass: object,
  options: Options,
  start: (options: Options) => Result,
): Result {
  const { stateMachines, ...others } = options;
  if (stateMachines === undefined) return start(options);
  const [stateMachine] = [stateMachines].flat();
  // `attachIcon` can come before we have imported Rive, and an app can hide the version.
  const version = runtime && installedRelease()?.version;
  const isNew = version ? !isBefore(version, "2.41") : "suppressDeprecationWarnings" in riveClass;
  // Rive takes an empty name for none, except in a list.
  if (isNew && stateMachine) return start({ ...others, stateMachine } as unknown as Options);
  return withDeprecated(["state-machines-param"], () => start(options));
}

export function createRive(parameters: RiveParameters): Rive {
  const create = () =>
    withMachineOption(runtime.Rive, withSafeListeners(parameters), (all) => new runtime.Rive(all));
  return parameters.animations ? withDeprecated(["animations-param"], create) : create();
}
