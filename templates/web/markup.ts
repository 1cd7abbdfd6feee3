// Makes good what a page can do to the markup of an icon or a player.

/**
 * Calls `restore` when one of these attributes has changed. Turbo, htmx and LiveView morph a page
 * to the server's markup, which lacks what scripts have set.
 */
export function watchAttributes(
  element: Element,
  names: string[],
  signal: AbortSignal,
  restore: () => void,
): void {
  const observer = new MutationObserver(restore);
  observer.observe(element, { attributeFilter: names });
  signal.addEventListener("abort", () => observer.disconnect());
}

/**
 * A content security policy can refuse the `style` attribute that a component wrote on the server,
 * and hydration does not set it again. The same style is allowed when a script sets it.
 */
export function applyRefusedStyle(element: HTMLElement | SVGElement): void {
  const written = element.getAttribute("style");
  if (!written || element.style.length > 0) return;
  // The server's still is not needed any more, and the policy may refuse its picture too.
  element.style.cssText = written.replace(/background-image:\s*url\("?data:[^)]*\)/, "");
}
