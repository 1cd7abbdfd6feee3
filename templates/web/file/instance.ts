import type { RiveInstance } from "./binding.js";
import { given, lookUp, mismatch, missing } from "./checks.js";
import type { Unsubscribe } from "./data-api.js";
import { viewModelOf } from "./nesting.js";
import { changing, joinScenes, remembering, watch, type Scene } from "./scene.js";
import type { PropertySchema } from "./schema.js";

/** An `Instance` without its types. */
export interface Handle {
  readonly viewModel: string;
  readonly rive: RiveInstance;
  assign(values: object | undefined): void;
}

/** The view models of one player. */
export interface Store {
  readonly scene: Scene;
  /** Gives the same handle for the same instance. */
  wrap(instance: RiveInstance, viewModel?: string): Handle;
}

/** One property of one instance. */
export interface Slot {
  readonly store: Store;
  readonly owner: RiveInstance;
  readonly name: string;
  readonly property: PropertySchema;
}

export interface Accessor {
  read?(slot: Slot): unknown;
  /** For a property that cannot be read, what was written last. */
  recall?(slot: Slot): unknown;
  write?(slot: Slot, value: unknown): void;
  fire?(slot: Slot): void;
  /** For a property without a value, a number that changes with it. */
  version?(slot: Slot): number;
}

export type Accessors = { readonly [Type in PropertySchema["type"]]?: Accessor };

/** What Rive found for a slot. */
export function found<Found>({ name }: Slot, property: Found | null): Found {
  if (!property) throw missing(name);
  return property;
}

/** The Rive instance under a handle, which must be of this view model if one is named. */
export function unwrap(name: string, value: unknown, viewModel?: string): RiveInstance {
  const handle = value as Partial<Handle> | null | undefined;
  if (!handle?.rive || (viewModel !== undefined && handle.viewModel !== viewModel)) {
    throw mismatch(
      name,
      `an instance of ${viewModel ?? "a view model"}`,
      handle?.viewModel ?? value,
    );
  }
  return handle.rive;
}

const holders = new WeakMap<RiveInstance, Set<Scene>>();

function noteHolder(instance: RiveInstance, scene: Scene): void {
  const scenes = holders.get(instance) ?? new Set<Scene>();
  if (scenes.has(scene)) return;
  for (const other of scenes) {
    if (other.signal.aborted) scenes.delete(other);
    else joinScenes(scene, other);
  }
  holders.set(instance, scenes.add(scene));
}

let lastKey = 0;

export function openStore(scene: Scene, accessors: Accessors): Store {
  const handles = new WeakMap<RiveInstance, Handle>();
  const store: Store = {
    scene,
    wrap(instance, viewModel) {
      const handle = handles.get(instance) ?? createHandle(store, accessors, instance, viewModel);
      handles.set(instance, handle);
      noteHolder(instance, scene);
      return handle;
    },
  };
  return store;
}

/** Gives a function that counts a trigger's firings. An instance along its path can be replaced, which is none. */
function countFirings({ version }: Accessor, findSlot: () => Slot | null): () => number {
  let last: { owner: unknown; version: number | undefined } | undefined;
  let firings = 0;
  return () => {
    const slot = findSlot();
    const now = { owner: slot?.owner, version: slot ? version?.(slot) : undefined };
    if (last && last.owner === now.owner && last.version !== now.version) firings++;
    last = now;
    return firings;
  };
}

function createHandle(
  store: Store,
  accessors: Accessors,
  root: RiveInstance,
  knownName: string | undefined,
): Handle {
  const { scene } = store;
  const viewModel = knownName ?? viewModelOf(scene.schema, root);
  // Rive would empty an instance that is replaced, though the app may still hold it.
  root.internalIncrementReferenceCount();

  /** Follows a path, which gives no slot if a recursive view model ends before it does. */
  function locate(path: string, use: string, fits: (type: PropertySchema["type"]) => boolean) {
    const steps = String(path).split("/");
    const name = steps.pop() ?? "";
    const propertiesOf = (model = "") => scene.schema.viewModels?.[model]?.properties;
    let model: string | undefined = viewModel;
    let owner: RiveInstance | null = root;
    for (const step of steps) {
      const links = ({ type }: PropertySchema) => type === "viewModel";
      model = lookUp(`view model in ${model}`, propertiesOf(model), step, links).viewModel;
      // Rive's own walk takes a wrong turn after two steps.
      owner = owner?.viewModel(step) ?? null;
    }
    const what = `property of ${model} to ${use}`;
    const property = lookUp(what, propertiesOf(model), name, ({ type }) => fits(type));
    return { accessor: accessors[property.type], slot: owner && { store, owner, name, property } };
  }

  function reach(...args: Parameters<typeof locate>) {
    const { accessor, slot } = locate(...args);
    if (!slot) throw new RangeError(`"${args[0]}" leads through a view model that is not set.`);
    return { accessor, slot };
  }

  const get = remembering(scene, (path) => {
    const { accessor, slot } = locate(path, "get", (type) => !!accessors[type]?.read);
    return slot ? accessor?.read?.(slot) : undefined;
  });

  /** As `get`, but for a property that Rive cannot read it gives what was set last. */
  const peek = remembering(scene, (path) => {
    const { accessor, slot } = locate(path, "get", (type) => !!accessors[type]?.write);
    return slot ? (accessor?.read ?? accessor?.recall)?.(slot) : undefined;
  });

  const watchPeek = (path: string, listener: () => void) =>
    watch(scene, () => peek(path), listener);

  function set(path: string, value: unknown): void {
    const { accessor, slot } = reach(path, "set", (type) => !!accessors[type]?.write);
    accessor?.write?.(slot, value);
  }

  function assign(values: object | undefined, prefix = ""): void {
    for (const [name, value] of given(values)) {
      const path = prefix + name;
      const { slot } = reach(path, "set", (type) => !!accessors[type]?.write);
      const nests = slot.property.type === "viewModel" && value && typeof value === "object";
      if (nests && typeof (value as Handle).assign !== "function") assign(value, `${path}/`);
      else set(path, value);
    }
  }

  function fire(path: string): void {
    const { accessor, slot } = reach(path, "fire", (type) => type === "trigger");
    accessor?.fire?.(slot);
  }

  function on(path: string, listener: (value: unknown) => void): Unsubscribe {
    if (scene.signal.aborted) return () => {};
    const find = () =>
      locate(path, "observe", (type) => type === "trigger" || !!accessors[type]?.read);
    const { accessor } = find();
    if (!accessor?.version) return watch(scene, () => get(path), listener);
    const count = countFirings(accessor, () => find().slot);
    return watch(scene, count, () => listener(undefined));
  }

  const handle = {
    key: ++lastKey,
    viewModel,
    rive: root,
    get,
    set: changing(scene, set),
    assign: changing(scene, (values: object | undefined) => assign(values)),
    fire: changing(scene, fire),
    on,
    cells: { get: peek, set: changing(scene, set), on: watchPeek },
  };
  // Vue then leaves it as it is in a ref. Rive would not know a proxy for its own object.
  return Object.preventExtensions(handle);
}
