// The properties that hold an image, a font or an artboard. Rive can set them but not read them.
import type { RiveFile } from "../rive.js";
import { lookUp, mismatch } from "./checks.js";
import { found, type Accessor, type Accessors, type Slot } from "./instance.js";

type Bindable = ReturnType<RiveFile["getBindableArtboard"]>;

const has = (value: unknown, key: string) => typeof value === "object" && !!value && key in value;

function media(type: "image" | "font", key: string, loader: string): Accessor {
  return {
    write(slot, value) {
      if (value !== null && !has(value, key)) {
        throw mismatch(slot.name, `the result of ${loader}, or null`, value);
      }
      found<{ value: unknown }>(slot, slot.owner[type](slot.name)).value = value;
    },
  };
}

/** A file keeps every bindable artboard that it has made, so each is made once. */
const bindables = new WeakMap<RiveFile, Map<unknown, Bindable>>();

function bindable(slot: Slot, name: unknown): Bindable {
  const { file, schema } = slot.store.scene;
  lookUp("artboard", schema.artboards, name);
  const made = bindables.get(file) ?? new Map<unknown, Bindable>();
  bindables.set(file, made);
  if (!made.has(name)) made.set(name, file.getBindableArtboard(name as string));
  return found(slot, made.get(name) ?? null);
}

export const swaps: Accessors = {
  image: media("image", "nativeImage", "loadImage"),
  font: media("font", "nativeFont", "loadFont"),
  artboard: {
    write(slot, value) {
      const artboard = has(value, "nativeArtboard") ? (value as Bindable) : bindable(slot, value);
      found(slot, slot.owner.artboard(slot.name)).value = artboard;
    },
  },
};
