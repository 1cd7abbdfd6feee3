import type { ArgumentsCamelCase, Argv } from "yargs";

/** 0 done, 1 bad input or a failed check. Bad usage is a thrown `UsageError`, and gives 2. */
export type ExitStatus = 0 | 1;

export interface Command<Flags = object> {
  /** As yargs takes it: `diff <old> <new>`. */
  readonly usage: string;
  readonly summary: string;
  /** Declares the flags and examples. All commands load together, so each imports its work lazily. */
  flags(parser: Argv): Argv<Flags>;
  run(flags: ArgumentsCamelCase<Flags>): Promise<ExitStatus>;
}

/** Infers the type of the flags from their declaration. */
export function defineCommand<Flags>(command: Command<Flags>): Command {
  return command as unknown as Command;
}

/** A flag that takes one string. Given twice, the last wins, so a script's flag can be overridden. */
export function stringFlag(describe: string) {
  const coerce = (given: string | string[]) => [given].flat().at(-1);
  return { type: "string", requiresArg: true, describe, coerce } as const;
}

/** A flag that can repeat. */
export function listFlag(describe: string) {
  const coerce = (given: string | string[]) => [given].flat();
  return { type: "string", requiresArg: true, describe, coerce } as const;
}

export function booleanFlag(describe: string) {
  return { type: "boolean", describe } as const;
}
