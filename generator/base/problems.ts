/** Something wrong with a user's input, told so that they can fix it. */
export interface Problem {
  /** The file, as the user would type it. */
  readonly file: string;
  readonly line?: number | undefined;
  /** What is wrong, as whole sentences. */
  readonly cause: string;
  /** The fix, as whole sentences. JSON output has it under this key. */
  readonly mend: string;
}

export function describeProblem({ file, line, cause, mend }: Problem): string {
  return `${file}${line === undefined ? "" : `:${line}`}: ${cause} ${mend}`;
}

/** Bad input or a failed check. The command line prints the message alone and exits with 1. */
export class InputError extends Error {
  override readonly name: string = "InputError";
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(describeProblem(problem));
    this.problem = problem;
  }
}

/** Options that make no sense. The command line prints the message alone and exits with 2. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}

/** Quotes a user's text for a message: on one line, and short. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 79)}…` : text);
}

const FILE_SYSTEM: Readonly<Record<string, readonly [cause: string, mend: string]>> = {
  ENOENT: ["There is no such file or folder.", "Check the path."],
  ENOTDIR: ["A part of this path is a file, not a folder.", "Move that file, or use another path."],
  EEXIST: ["This is a file, but a folder is needed here.", "Move that file, or use another path."],
  EISDIR: ["This is a folder, not a file.", "Move that folder, or use another path."],
  EACCES: ["Permission was denied.", "Change its permissions, or use another path."],
  EPERM: ["Permission was denied.", "Change its permissions, or close the program that holds it."],
  EBUSY: ["Another program holds the file.", "Close that program and run again."],
  EROFS: ["The disk is read-only.", "Use a folder that can be written."],
  ENOSPC: ["The disk is full.", "Free some space and run again."],
  EDQUOT: ["The disk quota is used up.", "Free some space and run again."],
  EFBIG: ["The system refused a file of this size.", "Raise the file size limit and run again."],
  ELOOP: ["The path has a loop of links.", "Remove the link that points to itself."],
  ENAMETOOLONG: ["The path is too long.", "Use a shorter name or folder."],
};

/** The `code` of a Node.js system error. */
export function errorCode(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null | undefined)?.code;
  return typeof code === "string" ? code : undefined;
}

/** Runs file-system calls, and turns their failure into an error about `file`. */
export function onDisk<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const code = errorCode(error);
    if (code === undefined) throw error;
    const [cause, mend] = FILE_SYSTEM[code] ?? [
      `The system reported ${code}.`,
      "Check the path and the disk, then run again.",
    ];
    throw new InputError({ file, cause, mend });
  }
}

/** Reads something that the work can do without, and gives nothing if it is bad input. */
export function ignoreInputError<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Does one piece of work, whose bad input goes to `errors` and stops no other. */
export async function collectErrors(errors: Problem[], work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    errors.push(error.problem);
  }
}

/** Runs file-system calls whose failure only means that there is nothing to find. */
export function quietly<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (errorCode(error) === undefined) throw error;
    return undefined;
  }
}
