// The two ways to drive a pack in a native view.
import type { Machine } from "../core/controller.js";
import type { PackViewModel } from "../core/pack.js";
import type { Backend } from "./backend.js";

export function byInputs<View>(backend: Backend<View>, view: View, stateMachine: string): Machine {
  const set = (name: string, value: number | boolean) =>
    backend.setInput(view, { stateMachine, name }, value);
  return {
    setNumber: set,
    setBoolean: set,
    fire: (name) => backend.fire(view, { stateMachine, name }),
  };
}

/** For a converted pack, whose view model has a property for each input. */
export function byViewModel<View>(
  backend: Backend<View>,
  view: View,
  { stateMachine, renamed = {} }: PackViewModel,
): Machine {
  /** Finds each property once, since each is a native object. */
  function byInput<Found>(find: (path: string) => Found): (input: string) => Found {
    const paths = new Map(Object.entries(renamed));
    const known = new Map<string, Found>();
    return (input) => {
      const found = known.get(input) ?? find(paths.get(input) ?? input);
      known.set(input, found);
      return found;
    };
  }

  const number = byInput((path) => backend.property(view, "number", path));
  const boolean = byInput((path) => backend.property(view, "boolean", path));
  const trigger = byInput((path) => backend.trigger(view, path));
  return {
    setNumber: (input, value) => number(input).set(value),
    setBoolean: (input, value) => boolean(input).set(value),
    fire: (input) => trigger(input).fire(),
    wake: () => backend.wake(view, stateMachine),
  };
}
