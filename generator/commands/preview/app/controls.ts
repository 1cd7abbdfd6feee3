// The page's form controls. All are native ones, which bring their keyboard use with them.
import { h, shown, type Child } from "./dom.js";

export function button(label: string, action: () => void, kind?: string): HTMLButtonElement {
  const element = h("button", { type: "button", class: kind }, label);
  element.addEventListener("click", action);
  return element;
}

export const field = (label: Child, control: HTMLElement, kind = "field"): HTMLElement =>
  h("label", { class: kind }, h("span", {}, label), control);

export function select<Item>(
  items: readonly Item[],
  labelOf: (item: Item) => string,
  choose: (item: Item) => void,
  first: Item | undefined = items[0],
): HTMLSelectElement {
  const options = items.map((item) =>
    h("option", { selected: item === first }, shown(labelOf(item))),
  );
  const element = h("select", {}, options);
  element.addEventListener("change", () => {
    const item = items[element.selectedIndex];
    if (item !== undefined) choose(item);
  });
  return element;
}

export function toggle(change: (on: boolean) => void): HTMLInputElement {
  const input = h("input", { type: "checkbox", role: "switch" });
  input.addEventListener("change", () => change(input.checked));
  return input;
}

let groups = 0;

/** Radio buttons, drawn as a row of words or as colour swatches. */
export function radios<Item extends { label: string; color?: string | undefined }>(
  title: string,
  look: "segments" | "swatches",
  items: readonly Item[],
  choose: (item: Item) => void,
  first: Item | undefined = items[0],
): HTMLElement {
  const name = `group${groups++}`;
  const describe = (item?: Item) => [item?.label, item?.color].filter(Boolean).join(" · ");
  const current = h("span", { class: "current", "aria-hidden": "true" }, describe(first));
  const labels = items.map((item, index) => {
    const checked = item === first;
    const input = h("input", { type: "radio", name, checked, "aria-label": item.label });
    input.addEventListener("change", () => {
      current.textContent = describe(item);
      choose(item);
    });
    if (look === "segments") return h("label", {}, input, h("span", {}, item.label));
    const face = h("span", {}, !item.color && (item.label === "None" ? "∅" : String(index + 1)));
    face.style.background = item.color ?? "";
    return h("label", { title: describe(item) }, input, face);
  });
  const legend = h("legend", {}, title, look === "swatches" && current);
  return h("fieldset", {}, legend, h("div", { class: look }, labels));
}

/** A part of the side panel that folds away. */
export const section = (title: string, open: boolean, ...children: Child[]): HTMLElement =>
  h("details", { open }, h("summary", {}, title), h("div", { class: "stack" }, children));
