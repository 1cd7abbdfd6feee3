import type { Backend, Property, Trigger, Values } from "./backend.js";

/** What an artboard has. An input's type is that of its values, or `"trigger"`. */
export interface Shape {
  /** By state machine, then by name. */
  readonly inputs: object;
  /** By path, then by name. */
  readonly nestedInputs: object;
  readonly textRuns: string;
  /** By path. */
  readonly nestedTextRuns: object;
  readonly event: object;
  readonly instance: string;
  /** By path: a kind, or `{ enum: values }`. */
  readonly properties: object;
}

/** The keys of `Members` whose type is one of `Kind`. */
export type NamesOf<Members, Kind> = {
  [Name in keyof Members]: Members[Name] extends Kind ? Name : never;
}[keyof Members];

type Settable<Inputs> = NamesOf<Inputs, number | boolean>;
type EnumValues<Kind> = Kind extends { enum: infer Names } ? Names : never;

export interface Handle<S extends Shape, Inputs, View> {
  /** The ref of Rive's own view. */
  readonly view: View;
  setInput<Name extends Settable<Inputs>>(name: Name, value: Inputs[Name]): void;
  fire(name: NamesOf<Inputs, "trigger">): void;
  setNestedInput<
    Path extends keyof S["nestedInputs"],
    Name extends Settable<S["nestedInputs"][Path]>,
  >(
    path: Path,
    name: Name,
    value: S["nestedInputs"][Path][Name],
  ): void;
  fireNested<Path extends keyof S["nestedInputs"]>(
    path: Path,
    name: NamesOf<S["nestedInputs"][Path], "trigger">,
  ): void;
  setText(name: S["textRuns"], text: string): void;
  setNestedText<Path extends keyof S["nestedTextRuns"]>(
    path: Path,
    name: S["nestedTextRuns"][Path],
    text: string,
  ): void;
  number(path: NamesOf<S["properties"], "number">): Property<number>;
  string(path: NamesOf<S["properties"], "string">): Property<string>;
  boolean(path: NamesOf<S["properties"], "boolean">): Property<boolean>;
  /** Its value is `0xAARRGGBB`. */
  color(path: NamesOf<S["properties"], "color">): Property<number>;
  enum<Path extends NamesOf<S["properties"], { enum: string }>>(
    path: Path,
  ): Property<EnumValues<S["properties"][Path]>>;
  trigger(path: NamesOf<S["properties"], "trigger">): Trigger;
}

/** A `Handle` that takes any name. The types of one file narrow it. */
export function createHandle<View>(
  backend: Backend<View>,
  view: View,
  stateMachine: string | undefined,
): object {
  function at(name: string, path?: string) {
    backend.requireInputs();
    return { stateMachine, name, path };
  }
  const property = (kind: keyof Values) => (path: string) => backend.property(view, kind, path);
  return {
    view,
    setInput: (name: string, value: number | boolean) => backend.setInput(view, at(name), value),
    fire: (name: string) => backend.fire(view, at(name)),
    setNestedInput: (path: string, name: string, value: number | boolean) =>
      backend.setInput(view, at(name, path), value),
    fireNested: (path: string, name: string) => backend.fire(view, at(name, path)),
    setText: (name: string, text: string) => backend.setText(view, at(name), text),
    setNestedText: (path: string, name: string, text: string) =>
      backend.setText(view, at(name, path), text),
    number: property("number"),
    string: property("string"),
    boolean: property("boolean"),
    color: property("color"),
    enum: property("enum"),
    trigger: (path: string) => backend.trigger(view, path),
    ...backend.extras?.(view),
  };
}
