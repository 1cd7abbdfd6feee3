import type { Rive } from "../rive.js";
import { tooOld } from "../compatibility.js";
import { SINCE } from "../versions.js";
import type { Binder, RiveInstance } from "./binding.js";
import { given, lookUp, missing, oneOf } from "./checks.js";
import { openStore, unwrap, type Accessors } from "./instance.js";
import type { Part, Scene } from "./scene.js";
import { VALUES } from "./values.js";

function binderOf(rive: Rive): Binder {
  if (!("viewModelByName" in (rive as object))) throw tooOld("view models", SINCE.viewModels);
  return rive as unknown as Binder;
}

/** Copies the default or a named instance, or makes a blank one for `null`. */
function instantiate({ schema, rive }: Scene, name: string, from: unknown): RiveInstance {
  const { instances = [], recursive } = lookUp("view model", schema.viewModels, name);
  const blank = from === null || (from === undefined && instances.length === 0);
  if (blank && recursive) {
    // Rive would try, and overflow its stack.
    throw new RangeError(
      `"${name}" leads to a view model that holds itself, so it cannot be blank. Use an instance that was made in the Rive editor.`,
    );
  }
  const model = binderOf(rive).viewModelByName(name);
  const made = blank
    ? model?.instance()
    : from === undefined
      ? model?.defaultInstance()
      : model?.instanceByName(oneOf(`instance of ${name}`, instances, from));
  if (!made) throw missing(typeof from === "string" ? from : name);
  return made;
}

/** Stands in for the global instances where Rive has none. */
function unusable(names: readonly string[]): object {
  function get(): never {
    throw tooOld("global view models", SINCE.globals);
  }
  return Object.defineProperties({}, Object.fromEntries(names.map((name) => [name, { get }])));
}

/** @param extras How to reach the file's properties that are more than plain values. */
export function data(...extras: Accessors[]): Part {
  const accessors: Accessors = Object.assign({}, VALUES, ...extras);
  return (scene) => {
    const { rive, schema, artboard, options } = scene;
    const { wrap } = openStore(scene, accessors);
    const start = (name: string, from: unknown) =>
      wrap(
        from && typeof from === "object"
          ? unwrap("instance", from, name)
          : instantiate(scene, name, from),
        name,
      );

    const { viewModel } = artboard;
    const main = viewModel === undefined ? undefined : start(viewModel, options.instance);
    if (!main && options.instance) oneOf("instance", [], options.instance);
    main?.assign(options.data);

    const names = Object.entries(schema.viewModels ?? {}).flatMap(([name, { global }]) =>
      global ? name : [],
    );
    const chosen = new Map(given(options.globals));
    for (const name of chosen.keys()) oneOf("global view model", names, name);
    const binder = rive as unknown as Binder;
    // An older Rive can still play the rest of the file, so only a use of them fails.
    const hasGlobals = binder.setGlobalViewModelInstance !== undefined;
    if (!hasGlobals && chosen.size > 0) throw tooOld("global view models", SINCE.globals);
    const globals = hasGlobals
      ? names.map((name) => [name, start(name, chosen.get(name))] as const)
      : [];
    for (const [name, instance] of globals)
      binder.setGlobalViewModelInstance?.(name, instance.rive);
    if (main) binder.bindViewModelInstance(main.rive);
    else binder.bind?.();

    return {
      data: main,
      globals:
        names.length === 0 ? undefined : hasGlobals ? Object.fromEntries(globals) : unusable(names),
      createInstance(name: string, from?: string | null) {
        if (scene.signal.aborted) throw new Error("The player has been destroyed.");
        return wrap(instantiate(scene, name, from), name);
      },
    };
  };
}
