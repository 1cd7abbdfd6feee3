// One line of the panel for each input, text run or property.
import type { Member, Named } from "../../../../model/types.js";
import { button, field, select, toggle } from "../controls.js";
import { h, reasonOf, shown } from "../dom.js";
import type { Values } from "./live.js";

export const row = (name: string, type: string, control: HTMLElement): HTMLElement =>
  field([shown(name), " ", h("small", {}, type)], control, "property");

/** Shows a value now and whenever it changes, but not under the fingers of someone typing. */
function follow(values: Values, name: string, control: Element, show: (value: unknown) => void) {
  const sync = () => show(values.get(name));
  values.on(name, () => control.matches(":read-write:focus") || sync());
  control.addEventListener("blur", sync);
  sync();
}

export function numberRow(values: Values, name: string): HTMLElement {
  const input = h("input", { type: "number", step: "any" });
  input.addEventListener("input", () => {
    if (Number.isFinite(input.valueAsNumber)) values.set(name, input.valueAsNumber);
  });
  // Rive keeps 32-bit numbers, in which 0.1 is 0.10000000149.
  follow(values, name, input, (value) => (input.value = String(+Number(value).toPrecision(7))));
  return row(name, "number", input);
}

export function namedNumberRow(
  values: Values,
  name: string,
  members: readonly Member[],
): HTMLElement {
  const control = select(
    members,
    ({ label, value }) => `${label} (${value})`,
    ({ value }) => values.set(name, value),
  );
  follow(values, name, control, (now) => {
    control.selectedIndex = members.findIndex(({ value }) => Math.fround(value) === now);
  });
  return row(name, "number", control);
}

export function booleanRow(values: Values, name: string): HTMLElement {
  const input = toggle((on) => values.set(name, on));
  follow(values, name, input, (value) => (input.checked = value === true));
  return row(name, "boolean", input);
}

export function textRow(values: Values, name: string, type: string): HTMLElement {
  const input = h("textarea", { rows: 1, spellcheck: "false" });
  input.addEventListener("input", () => values.set(name, input.value));
  follow(values, name, input, (value) => (input.value = String(value ?? "")));
  return row(name, type, input);
}

/** The value is 0xAARRGGBB. A browser's picker has no alpha, so that is kept as it is. */
export function colorRow(values: Values, name: string): HTMLElement {
  const input = h("input", { type: "color" });
  input.addEventListener("input", () => {
    values.set(name, (Number(values.get(name)) & 0xff000000) | parseInt(input.value.slice(1), 16));
  });
  follow(values, name, input, (value) => {
    input.value = `#${(Number(value) & 0xffffff).toString(16).padStart(6, "0")}`;
  });
  return row(name, "colour", input);
}

/** For an enum, or an artboard, of which Rive does not tell the present one. */
export function choiceRow(
  values: Values,
  name: string,
  type: "enum" | "artboard",
  items: readonly Named[],
): HTMLElement {
  const choices = items.map((item) => item.name);
  const control = select(choices, String, (choice) => values.set(name, choice));
  control.selectedIndex = -1;
  if (type === "enum")
    follow(values, name, control, (now) => (control.selectedIndex = choices.indexOf(String(now))));
  return row(name, type, control);
}

export function triggerRow(values: Values, name: string): HTMLElement {
  const fire = button("Fire", () => values.fire(name));
  return row(name, "trigger", fire);
}

/** Takes an image or a font from the user's disk. */
export function assetRow(
  values: Values,
  name: string,
  type: "image" | "font",
  decode: (file: Blob) => Promise<unknown>,
): HTMLElement {
  const input = h("input", { type: "file", accept: type === "font" ? ".ttf,.otf" : "image/*" });
  input.addEventListener("change", async () => {
    const chosen = input.files?.[0];
    if (!chosen) return;
    try {
      values.set(name, await decode(chosen));
      input.setCustomValidity("");
    } catch (error) {
      input.setCustomValidity(`Could not use ${chosen.name}: ${reasonOf(error)}`);
      input.reportValidity();
    }
  });
  return row(name, type, input);
}

/** One control that the runtime refuses should not take the others with it. */
export function guarded(name: string, make: () => HTMLElement): HTMLElement {
  try {
    return make();
  } catch (error) {
    return row(name, "", h("output", { title: reasonOf(error) }, "Not available"));
  }
}
