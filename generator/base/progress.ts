export interface Progress {
  step(): void;
  /** Clears the line. Call it before anything else is printed. */
  end(): void;
}

/** In milliseconds. Work that ends sooner shows nothing. */
const INTERVAL = 100;

const CLEAR_LINE = "\r\x1b[K";

/** Counts long work on one line of standard error. It is silent unless that is a terminal. */
export function startProgress(title: string, total: number): Progress {
  const { stderr } = process;
  // A line that wraps cannot be cleared, and a file's name must not bring control codes.
  const text = title.replace(/\p{Cc}/gu, " ").slice(0, Math.max(10, (stderr.columns || 80) - 24));
  let done = 0;
  let shownAt = Date.now();
  let isShown = false;
  return {
    step() {
      done++;
      if (!stderr.isTTY || Date.now() - shownAt < INTERVAL) return;
      shownAt = Date.now();
      isShown = true;
      stderr.write(`${CLEAR_LINE}${text}: ${done} of ${total}`);
    },
    end() {
      if (isShown) stderr.write(CLEAR_LINE);
      isShown = false;
    },
  };
}
