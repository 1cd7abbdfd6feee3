// The properties that hold an image, a font or an artboard. Rive can set them but not read them.
import { tooOld } from "../compatibility.js";
import type { RiveFile } from "../rive.js";
import { SINCE } from "../versions.js";
import type { ArtboardMaker, Cell, RiveInstance } from "./binding.js";
import { lookUp, mismatch } from "./checks.js";
import { found, type Accessor, type Accessors, type Slot } from "./instance.js";

type Kind = "image" | "font" | "artboard";

const has = (value: unknown, key: string) => typeof value === "object" && !!value && key in value;

function cellAt(slot: Slot, type: Kind): Cell<unknown> {
  const { owner, name } = slot;
  const cell = owner[type]?.(name);
  if (cell === undefined) throw tooOld(`${type} properties`, SINCE[type]);
  return found(slot, cell);
}

const written = new WeakMap<RiveInstance, Map<string, unknown>>();

/** @param toRive Checks a value of the app's, and gives the one that Rive takes. */
function swap(type: Kind, toRive: (slot: Slot, value: unknown) => unknown): Accessor {
  return {
    recall: ({ owner, name }) => written.get(owner)?.get(name),
    write(slot, value) {
      const { owner, name } = slot;
      const checked = toRive(slot, value);
      cellAt(slot, type).value = checked;
      written.set(owner, (written.get(owner) ?? new Map<string, unknown>()).set(name, value));
    },
  };
}

function media(type: "image" | "font", key: string, loader: string): Accessor {
  return swap(type, ({ name }, value) => {
    if (value === null || has(value, key)) return value;
    throw mismatch(name, `the result of ${loader}, or null`, value);
  });
}

/** A file keeps every bindable artboard that it has made, so each is made once. */
const bindables = new WeakMap<RiveFile, Map<unknown, object | null | undefined>>();

function bindable(slot: Slot, name: unknown): object {
  const { file, schema } = slot.store.scene;
  lookUp("artboard", schema.artboards, name);
  const made = bindables.get(file) ?? new Map<unknown, object | null | undefined>();
  bindables.set(file, made);
  const maker = file as unknown as ArtboardMaker;
  const make = maker.getBindableArtboard ?? maker.getArtboard;
  if (!made.has(name)) made.set(name, make?.call(maker, name as string));
  return found(slot, made.get(name) ?? null);
}

export const swaps: Accessors = {
  image: media("image", "nativeImage", "loadImage"),
  font: media("font", "nativeFont", "loadFont"),
  artboard: swap("artboard", (slot, value) =>
    has(value, "nativeArtboard") ? value : bindable(slot, value),
  ),
};
