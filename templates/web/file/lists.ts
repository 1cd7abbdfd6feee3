// A list is read and written as an array, which suits the frameworks that compare by identity.
import type { ViewModelInstance } from "../rive.js";
import { mismatch } from "./checks.js";
import { found, unwrap, type Accessors, type Handle, type Slot } from "./instance.js";

/** Rive makes a new object at each look into a list, but can tell two for one instance. */
type Aliased = { isAliasOf(other: unknown): boolean };

const arrays = new WeakMap<Handle, Map<string, readonly Handle[]>>();

function arraysOf({ store, owner }: Slot): Map<string, readonly Handle[]> {
  const handle = store.wrap(owner);
  const byName = arrays.get(handle) ?? new Map<string, readonly Handle[]>();
  arrays.set(handle, byName);
  return byName;
}

/** @param expected Handles that the list is likely to hold, in their likely order. */
function read(slot: Slot, expected?: readonly Handle[]): readonly Handle[] {
  const list = found(slot, slot.owner.list(slot.name));
  const last = arraysOf(slot).get(slot.name);
  const known = expected ?? last ?? [];
  const items = Array.from({ length: list.length }, (_, at) => {
    const item = found(slot, list.instanceAt(at));
    const same = (handle: Handle | undefined) =>
      !!handle && (item.nativeInstance as unknown as Aliased).isAliasOf(handle.rive.nativeInstance);
    return slot.store.wrap((same(known[at]) ? known[at] : known.find(same))?.rive ?? item);
  });
  if (last?.length === items.length && last.every((each, at) => each === items[at])) return last;
  arraysOf(slot).set(slot.name, Object.freeze(items));
  return items;
}

/** Moves as little as it can, since an item that is taken out loses the state of its artboard. */
function write(slot: Slot, value: unknown): void {
  if (!Array.isArray(value)) throw mismatch(slot.name, "an array of instances", value);
  const wanted = value.map((each) => unwrap(slot.name, each));
  const list = found(slot, slot.owner.list(slot.name));
  const kept = new Set(wanted);
  const current: ViewModelInstance[] = read(slot).map(({ rive }) => rive);
  for (const [at, item] of [...current.entries()].reverse()) {
    if (kept.has(item)) continue;
    list.removeInstanceAt(at);
    current.splice(at, 1);
  }
  wanted.forEach((item, at) => {
    const from = current.indexOf(item, at);
    if (from < 0) {
      if (at === current.length) list.addInstance(item);
      else list.addInstanceAt(item, at);
      current.splice(at, 0, item);
    } else if (from > at) {
      list.swap(at, from);
      current.splice(from, 1, ...current.splice(at, 1, item));
    }
  });
  while (list.length > wanted.length) list.removeInstanceAt(wanted.length);
  read(slot, wanted.map(slot.store.wrap));
}

function version(slot: Slot): unknown {
  const list = found(slot, slot.owner.nativeInstance?.list(slot.name) ?? null);
  const last = arraysOf(slot).get(slot.name);
  if (last && !list.hasChanged && last.length === list.size) return last;
  list.clearChanges();
  return read(slot);
}

export const lists: Accessors = { list: { read: (slot) => read(slot), write, version } };
