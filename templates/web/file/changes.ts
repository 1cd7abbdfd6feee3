// Rive has one flag for a change of a trigger or a list. Here it becomes a count that many listeners
// can read.
import { installedRelease, runtime } from "../rive.js";
import { safely } from "../safely.js";
import { isBefore } from "../versions.js";
import type { RiveInstance } from "./binding.js";
import { found, type Slot } from "./instance.js";
import { subscribe } from "./scene.js";

interface Counter {
  count: number;
  /** Whether the flag only stands for a firing that has been counted already. */
  isCounted: boolean;
  isForwarding: boolean;
}

const counters = new WeakMap<RiveInstance, Map<string, Counter>>();

function counterOf({ owner, name }: Slot): Counter {
  const byName = counters.get(owner) ?? new Map<string, Counter>();
  const counter = byName.get(name) ?? { count: 0, isCounted: false, isForwarding: false };
  counters.set(owner, byName.set(name, counter));
  return counter;
}

export function countChanges(slot: Slot, type: "trigger" | "list"): number {
  const flag = found(slot, slot.owner.runtimeInstance?.[type](slot.name) ?? null);
  const counter = counterOf(slot);
  if (!flag.hasChanged || counter.isForwarding) return counter.count;
  if (!counter.isCounted) counter.count++;
  // Rive's own listeners go by the flag too, so they hear of it before it is cleared.
  counter.isForwarding = true;
  const listened = slot.owner._propertiesWithCallbacks?.filter(({ name }) => name === slot.name);
  for (const property of listened ?? []) safely(() => property.handleCallbacks());
  counter.isForwarding = false;
  flag.clearChanges();
  return counter.count;
}

export function fireTrigger(slot: Slot): void {
  found(slot, slot.owner.trigger(slot.name)).trigger();
  if (isBefore(installedRelease()?.version ?? "2.50", "2.50")) countOnce(slot);
}

/** Before 2.50, Rive raises the flag a second time, as the next frame resets the trigger. */
function countOnce(slot: Slot): void {
  const { scene } = slot.store;
  const counter = counterOf(slot);
  counter.count++;
  if (counter.isCounted) return;
  counter.isCounted = true;
  const stop = subscribe(scene, runtime.EventType.Advance, () => {
    if (!scene.rive.isPlaying) return;
    countChanges(slot, "trigger");
    finish();
  });
  function finish(): void {
    counter.isCounted = false;
    stop();
    scene.signal.removeEventListener("abort", finish);
  }
  scene.signal.addEventListener("abort", finish);
}
