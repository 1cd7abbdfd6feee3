import type { RiveInstance } from "./binding.js";
import type { FileSchema } from "./schema.js";

/** Rive makes a new object at each look into a list, but can tell two for one instance. */
export function isSame(one: RiveInstance, other: RiveInstance): boolean {
  return one.runtimeInstance?.isAliasOf(other.runtimeInstance) ?? false;
}

/** Before 2.36 Rive does not tell an instance's view model, so its properties have to. */
export function viewModelOf(schema: FileSchema, instance: RiveInstance): string {
  if (instance.viewModelName !== undefined) return instance.viewModelName;
  const own = new Set(instance.properties.map(({ name }) => name));
  const [best] = Object.entries(schema.viewModels ?? {})
    .map(([name, { properties = {} }]) => ({ name, keys: Object.keys(properties) }))
    .filter(({ keys }) => keys.every((key) => own.has(key)))
    .sort((one, other) => other.keys.length - one.keys.length);
  return best?.name ?? "";
}

function held(schema: FileSchema, instance: RiveInstance): (RiveInstance | null)[] {
  const properties = schema.viewModels?.[viewModelOf(schema, instance)]?.properties;
  return Object.entries(properties ?? {}).flatMap(([name, { type }]) => {
    if (type === "viewModel") return instance.viewModel(name);
    const list = type === "list" ? instance.list?.(name) : null;
    return list ? Array.from({ length: list.length }, (_, at) => list.instanceAt(at)) : [];
  });
}

/** Rive overflows its stack on an instance that holds itself, and every player shares that stack. */
export function refuseLoop(schema: FileSchema, owner: RiveInstance, added: RiveInstance): void {
  if (isSame(owner, added)) {
    throw new RangeError(`An instance of "${viewModelOf(schema, owner)}" would hold itself.`);
  }
  for (const child of held(schema, added)) if (child) refuseLoop(schema, owner, child);
}
