/** An error in an app's callback would otherwise end the frame loop that all icons share. */
export function safely(call: () => void): void {
  try {
    call();
  } catch (error) {
    // React Native and jsdom have no `reportError`.
    const report = (globalThis as { reportError?(error: unknown): void }).reportError;
    (report ?? console.error)(error);
  }
}

/** Rive's options, with each listener among them, such as `onAdvance`, made safe. */
export function withSafeListeners<Options extends object>(options: Options): Options {
  const entries = Object.entries(options).map(([key, value]: [string, unknown]) =>
    /^on[A-Z]/.test(key) && typeof value === "function"
      ? [key, (event: unknown) => safely(() => value(event))]
      : [key, value],
  );
  return Object.fromEntries(entries) as Options;
}
