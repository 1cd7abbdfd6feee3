import type { FileData } from "./data.js";

/** What the page gives the view of one file. */
export interface Host {
  readonly main: HTMLElement;
  readonly file: FileData;
  /** Where to load the `.riv` from. */
  readonly src: string;
  /** Aborts when another file is chosen, or this one has failed. */
  readonly signal: AbortSignal;
  /** Replaces the view by the reason why the file cannot be played. */
  fail(error: unknown): void;
}
