import { withDeprecated } from "../compatibility.js";
import { checkTwinSupport, findProperty, type Control } from "../inputs.js";
import { runtime } from "../rive.js";
import { checkType, given, lookUp, missing } from "./checks.js";
import { canStartWith } from "./entry.js";
import { fromStored, toValue } from "./named-values.js";
import { changing, remembering, subscribe, watch, type Scene } from "./scene.js";
import type { InputSchema } from "./schema.js";

/** Rive can set a nested input but offers no way to read one, except through its artboard. */
interface WithArtboard {
  artboard: {
    inputByPath(name: string, path: string): Record<(typeof CASTS)[Kind], () => Control> | null;
  };
}
type Kind = InputSchema["type"];
const CASTS = { number: "asNumber", boolean: "asBool", trigger: "asTrigger" } as const;

export function inputs(scene: Scene): object {
  const { rive, artboard, stateMachine } = scene;
  const own = stateMachine === null ? undefined : artboard.stateMachines?.[stateMachine]?.inputs;
  const all = { ...artboard.nestedInputs, ...own };
  const valueInput = (name: string) => lookUp("input", all, name, ({ type }) => type !== "trigger");
  if (Object.values(all).some(({ property }) => property !== undefined)) checkTwinSupport(rive);
  // Rive gives its notice about inputs on their first use only.
  if (Object.values(all).some(({ property }) => property === undefined))
    withDeprecated(["state-machine-inputs"], () => rive.stateMachineInputs(stateMachine ?? ""));

  /** First values that would keep a layer in its entry state for good. */
  const waiting = new Map<string, unknown>();
  let hasStarted = false;
  const stopWaiting = subscribe(scene, runtime.EventType.Advance, () => {
    if (!rive.isPlaying) return;
    hasStarted = true;
    stopWaiting();
    for (const [name, value] of [...waiting]) set(name, value);
  });

  /** Rive frees inputs on `reset` and when an artboard is swapped, so none is kept. */
  function find(name: string, { type, path, property }: InputSchema): Control | undefined {
    if (property !== undefined) return findProperty(rive, property);
    if (path === undefined) {
      return rive.stateMachineInputs(stateMachine ?? "")?.find((each) => each.name === name);
    }
    const root = (rive as unknown as WithArtboard).artboard;
    return root.inputByPath(leaf(name, path), path)?.[CASTS[type]]();
  }

  function set(name: string, choice: unknown): void {
    const input = valueInput(name);
    const { type, path } = input;
    const value = toValue(name, input, choice);
    checkType(name, type, value);
    const control = find(name, input);
    if (!control) throw missing(name);
    waiting.delete(name);
    if (!hasStarted && !canStartWith(input.entry, value as number)) waiting.set(name, value);
    else if (path === undefined) control.value = value as number | boolean;
    else if (typeof value === "number") rive.setNumberStateAtPath(leaf(name, path), value, path);
    else rive.setBooleanStateAtPath(leaf(name, path), value as boolean, path);
  }

  function fire(name: string): void {
    const input = lookUp("trigger", all, name, ({ type }) => type === "trigger");
    const control = find(name, input);
    if (!control) throw missing(name);
    if (input.path === undefined) control.fire();
    else rive.fireStateAtPath(leaf(name, input.path), input.path);
  }

  const get = remembering(scene, (name) => {
    const input = valueInput(name);
    return fromStored(input, waiting.get(name) ?? find(name, input)?.value ?? input.default);
  });
  const assign = changing(scene, (values: object | undefined) => {
    for (const [name, value] of given(values)) set(name, value);
  });
  const on = (name: string, listener: () => void) => watch(scene, () => get(name), listener);

  assign(scene.options.inputs);
  if (Object.keys(all).length === 0) return {};
  return { inputs: { get, set: changing(scene, set), assign, fire: changing(scene, fire), on } };
}

const leaf = (name: string, path: string) => name.slice(path.length + 1);
