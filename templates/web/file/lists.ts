// A list is read and written as an array, which suits the frameworks that compare by identity.
import { tooOld } from "../compatibility.js";
import { SINCE } from "../versions.js";
import type { RiveInstance, RiveList } from "./binding.js";
import { countChanges } from "./changes.js";
import { mismatch } from "./checks.js";
import { found, unwrap, type Accessors, type Handle, type Slot } from "./instance.js";
import { isSame, refuseLoop } from "./nesting.js";

interface Snapshot {
  readonly items: readonly Handle[];
  readonly changes: number;
}

const snapshots = new WeakMap<Handle, Map<string, Snapshot>>();

function snapshotsOf({ store, owner }: Slot): Map<string, Snapshot> {
  const handle = store.wrap(owner);
  const byName = snapshots.get(handle) ?? new Map<string, Snapshot>();
  snapshots.set(handle, byName);
  return byName;
}

function listAt(slot: Slot): Required<RiveList> {
  const list = slot.owner.list && found(slot, slot.owner.list(slot.name));
  if (!list?.swap) throw tooOld("lists", SINCE.list);
  return list as Required<RiveList>;
}

/** @param expected Handles that the list is likely to hold, in their likely order. */
function read(slot: Slot, expected?: readonly Handle[]): readonly Handle[] {
  const list = listAt(slot);
  const changes = countChanges(slot, "list");
  const last = snapshotsOf(slot).get(slot.name);
  if (!expected && last?.changes === changes && last.items.length === list.length)
    return last.items;

  const known = expected ?? last?.items ?? [];
  const now = Array.from({ length: list.length }, (_, at) => {
    const item = found(slot, list.instanceAt(at));
    const same = (handle: Handle | undefined) => !!handle && isSame(item, handle.rive);
    return slot.store.wrap((same(known[at]) ? known[at] : known.find(same))?.rive ?? item);
  });
  const unchanged =
    last?.items.length === now.length && last.items.every((each, at) => each === now[at]);
  const items = unchanged ? last.items : Object.freeze(now);
  snapshotsOf(slot).set(slot.name, { items, changes });
  return items;
}

/** Moves as little as it can, since an item that is taken out loses the state of its artboard. */
function write(slot: Slot, value: unknown): void {
  if (!Array.isArray(value)) throw mismatch(slot.name, "an array of instances", value);
  const wanted = value.map((each) => unwrap(slot.name, each));
  const list = listAt(slot);
  const kept = new Set(wanted);
  const current: RiveInstance[] = read(slot).map(({ rive }) => rive);
  const present = new Set(current);
  for (const item of kept) {
    if (!present.has(item)) refuseLoop(slot.store.scene.schema, slot.owner, item);
  }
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
  read(
    slot,
    wanted.map((item) => slot.store.wrap(item)),
  );
}

export const lists: Accessors = { list: { read, write } };
