// The properties that nearly every view model has.
import { countChanges, fireTrigger } from "./changes.js";
import { checkType, mismatch, oneOf } from "./checks.js";
import { found, unwrap, type Accessor, type Accessors, type Slot } from "./instance.js";
import { fromStored, toValue } from "./named-values.js";
import { refuseLoop } from "./nesting.js";

function plain(type: "number" | "string" | "boolean"): Accessor {
  const cell = (slot: Slot) => found<{ value: unknown }>(slot, slot.owner[type](slot.name));
  return {
    read: (slot) => fromStored(slot.property, cell(slot).value),
    write(slot, choice) {
      const value = toValue(slot.name, slot.property, choice);
      checkType(slot.name, type, value);
      cell(slot).value = value;
    },
  };
}

/** 0xAARRGGBB, from that or from a hex colour of CSS, which has its alpha last. */
function toColor(name: string, value: unknown): number {
  if (Number.isInteger(value)) return (value as number) | 0;
  const [, digits] = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.exec(String(value)) ?? [];
  if (!digits) throw mismatch(name, 'a colour such as 0xffff8800 or "#ff8800"', value);
  const full = (digits.length < 6 ? digits.replace(/./g, "$&$&") : digits).padEnd(8, "f");
  return parseInt(full.slice(6) + full.slice(0, 6), 16) | 0;
}

export const VALUES: Accessors = {
  number: plain("number"),
  string: plain("string"),
  boolean: plain("boolean"),
  trigger: { fire: fireTrigger, version: (slot) => countChanges(slot, "trigger") },
  color: {
    read: (slot) => found(slot, slot.owner.color(slot.name)).value >>> 0,
    write(slot, value) {
      found(slot, slot.owner.color(slot.name)).value = toColor(slot.name, value);
    },
  },
  enum: {
    read: (slot) => found(slot, slot.owner.enum(slot.name)).value,
    write(slot, value) {
      const { store, owner, name, property } = slot;
      checkType(name, "string", value);
      if (property.enum)
        oneOf(`value for ${name}`, store.scene.schema.enums?.[property.enum], value);
      found(slot, owner.enum(name)).value = value as string;
    },
  },
  viewModel: {
    read({ store, owner, name, property }) {
      const held = owner.viewModel(name);
      return held ? store.wrap(held, property.viewModel) : undefined;
    },
    write(slot, value) {
      const { owner, name, property } = slot;
      const next = unwrap(name, value, property.viewModel);
      refuseLoop(slot.store.scene.schema, owner, next);
      if (owner.viewModel(name) !== next) found(slot, owner.replaceViewModel(name, next) || null);
    },
  },
};
