/** The first attempt counts. */
const MOST_ATTEMPTS = 5;

/** Tries a failed load again when the browser is back online, or when its owner has a reason to. */
export class Retries {
  readonly #again: () => void;
  #attempts = 0;
  #lastMessage: string | undefined;
  #waiting: AbortController | undefined;

  constructor(again: () => void) {
    this.#again = again;
  }

  /** Whether an error says anything that the one before it did not. */
  isNews({ message }: Error): boolean {
    const isNews = message !== this.#lastMessage;
    this.#lastMessage = message;
    return isNews;
  }

  /** Waits for a reason, if an attempt is left. Gives a signal that aborts when the wait ends. */
  wait(): AbortSignal {
    if (++this.#attempts >= MOST_ATTEMPTS) return AbortSignal.abort();
    const { signal } = (this.#waiting = new AbortController());
    addEventListener("online", () => this.tryAgain(), { signal });
    return signal;
  }

  /** Does nothing unless a load has failed. */
  tryAgain(): void {
    if (!this.#waiting) return;
    this.#stopWaiting();
    this.#again();
  }

  /** Forgets the failures, as after a success or for another file. */
  reset(): void {
    this.#stopWaiting();
    this.#attempts = 0;
    this.#lastMessage = undefined;
  }

  #stopWaiting(): void {
    this.#waiting?.abort();
    this.#waiting = undefined;
  }
}
