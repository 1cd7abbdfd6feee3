import type { ViewModelInstance } from "../rive.js";
import type { FileSchema } from "./schema.js";

/** Rive makes a new object at each look into a list, but can tell two for one instance. */
export function isSame(one: ViewModelInstance, other: ViewModelInstance): boolean {
  const native = one.nativeInstance as unknown as { isAliasOf(other: unknown): boolean } | null;
  return !!native?.isAliasOf(other.nativeInstance);
}

function held(schema: FileSchema, instance: ViewModelInstance): (ViewModelInstance | null)[] {
  const properties = schema.viewModels?.[instance.viewModelName]?.properties;
  return Object.entries(properties ?? {}).flatMap(([name, { type }]) => {
    if (type === "viewModel") return instance.viewModel(name);
    const list = type === "list" ? instance.list(name) : null;
    return list ? Array.from({ length: list.length }, (_, at) => list.instanceAt(at)) : [];
  });
}

/** Rive overflows its stack on an instance that holds itself, and every player shares that stack. */
export function refuseLoop(
  schema: FileSchema,
  owner: ViewModelInstance,
  added: ViewModelInstance,
): void {
  if (isSame(owner, added)) {
    throw new RangeError(`An instance of "${owner.viewModelName}" would hold itself.`);
  }
  for (const child of held(schema, added)) if (child) refuseLoop(schema, owner, child);
}
