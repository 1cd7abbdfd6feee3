import { labelCanvas } from "./canvas.js";
import { watchAttributes } from "./markup.js";

/** Labels an icon's element, and lets its `set` take a new `label`. */
export function labelled<Icon extends { set(settings: object): void; destroy(): void }>(
  icon: Icon,
  element: HTMLElement | SVGElement,
  label: string | undefined,
): Icon {
  if (label || !element.matches("[aria-label],[aria-labelledby]")) labelCanvas(element, label);
  const life = new AbortController();
  watchAttributes(element, ["aria-label"], life.signal, () => {
    if (label && !element.hasAttribute("aria-label")) labelCanvas(element, label);
  });
  const { set, destroy } = icon;
  icon.destroy = () => {
    life.abort();
    destroy();
  };
  icon.set = (settings) => {
    const { label: next, ...rest } = { label, ...settings };
    set(rest);
    if (next !== label) labelCanvas(element, next);
    label = next;
  };
  return icon;
}
