import { LIMITS, megabytes } from "../base/limits.js";
import { InputError } from "../base/problems.js";
import type { Located } from "./types.js";

/** Paths multiply with each level of nesting, so a small file can hold more than memory does. */
export class PathBudget {
  #spent = 0;
  #characters = 0;
  readonly #file: string;

  constructor(file: string) {
    this.#file = file;
  }

  /** Counts paths that lie `depth` levels down, and refuses the file past a limit. */
  spend(count: number, depth: number): void {
    this.#spent += count;
    if (depth > LIMITS.depth) this.#refuse(`are nested more than ${LIMITS.depth} levels deep`);
    if (this.#spent > LIMITS.paths) this.#refuse(`give more than ${LIMITS.paths} paths`);
  }

  /** Counts text that the output repeats: a long name can be in any number of paths or states. */
  repeat(...texts: readonly (string | undefined)[]): void {
    for (const text of texts) this.#characters += text?.length ?? 0;
    if (this.#characters > LIMITS.textBytes) {
      this.#refuse(`repeat more than ${megabytes(LIMITS.textBytes)} of names and text`);
    }
  }

  #refuse(excess: string): never {
    throw new InputError({
      file: this.#file,
      cause: `Its artboards and view models ${excess}, which is the limit.`,
      mend: "Nest less, or split the file.",
    });
  }
}

/** Runtimes split a path at slashes and stop at an empty step. */
export function isPathStep(name: string): boolean {
  return name !== "" && !name.includes("/");
}

export function joinPath(path: string, name: string): string {
  return path === "" ? name : `${path}/${name}`;
}

/** What the adapters call a nested input or text run: `Card/Button/label`. */
export const fullName = ({ path, name }: Located): string => joinPath(path, name);
