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
  /** By path: a kind, `{ enum: values }`, or `{ number: values }` for named numbers. */
  readonly properties: object;
}

/** The keys of `Members` whose type is one of `Kind`. */
export type NamesOf<Members, Kind> = {
  [Name in keyof Members]: Members[Name] extends Kind ? Name : never;
}[keyof Members];

type Settable<Inputs> = NamesOf<Inputs, number | boolean>;
type EnumValues<Kind> = Kind extends { enum: infer Names } ? Names : never;
type NumberValues<Kind> = Kind extends { number: infer Named } ? Named : number;
type NumberKind = "number" | { number: number };

/** The paths of the properties that hold a value. */
export type ValuePath<S extends Shape> = NamesOf<
  S["properties"],
  keyof Values | NumberKind | { enum: string }
>;

export type ValueAt<
  S extends Shape,
  Path extends ValuePath<S>,
> = S["properties"][Path] extends infer Kind extends keyof Values
  ? Values[Kind]
  : S["properties"][Path] extends { number: infer Named }
    ? Named
    : EnumValues<S["properties"][Path]>;

export interface Handle<S extends Shape, Inputs, View> {
  /** Only a type, from which the hooks learn the artboard. */
  readonly shape?: S;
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
  number<Path extends NamesOf<S["properties"], NumberKind>>(
    path: Path,
  ): Property<NumberValues<S["properties"][Path]>>;
  string(path: NamesOf<S["properties"], "string">): Property<string>;
  boolean(path: NamesOf<S["properties"], "boolean">): Property<boolean>;
  /** Its value is `0xAARRGGBB`. */
  color(path: NamesOf<S["properties"], "color">): Property<number>;
  enum<Path extends NamesOf<S["properties"], { enum: string }>>(
    path: Path,
  ): Property<EnumValues<S["properties"][Path]>>;
  trigger(path: NamesOf<S["properties"], "trigger">): Trigger;
  /** Any of the five kinds that hold a value. */
  property<Path extends ValuePath<S>>(path: Path): Property<ValueAt<S, Path>>;
}

/** What a view shows. */
export interface Scene {
  readonly stateMachine: string | undefined;
  /** The kind of each property that holds a value, by path. */
  readonly kinds: readonly (readonly [path: string, kind: keyof Values])[];
}

/** A `Handle` that takes any name. The types of one file narrow it. */
export function createHandle<View>(
  backend: Backend<View>,
  view: View,
  { stateMachine, kinds }: Scene,
): object {
  const at = (name: string, path?: string) => ({ stateMachine, name, path });
  const wake = () => backend.wake(view, stateMachine);

  function property(kind: keyof Values, path: string): Property<Values[keyof Values]> {
    const found = backend.property(view, kind, path);
    // Android gives a colour as a signed number.
    const tidy = (value: Values[keyof Values]) => (kind === "color" ? Number(value) >>> 0 : value);
    return {
      get: () => found.get().then(tidy),
      set(value) {
        found.set(value);
        wake();
      },
      subscribe: (listener) => found.subscribe((value) => listener(tidy(value))),
    };
  }

  function trigger(path: string): Trigger {
    const found = backend.trigger(view, path);
    return {
      fire() {
        found.fire();
        wake();
      },
      subscribe: found.subscribe,
    };
  }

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
    number: (path: string) => property("number", path),
    string: (path: string) => property("string", path),
    boolean: (path: string) => property("boolean", path),
    color: (path: string) => property("color", path),
    enum: (path: string) => property("enum", path),
    trigger,
    property(path: string) {
      const kind = kinds.find(([each]) => each === path)?.[1];
      if (!kind) throw new Error(`The view model has no value "${path}". Check its spelling.`);
      return property(kind, path);
    },
    ...backend.extras?.(view, wake),
  };
}
