// The types of view models. `F` is the type of `riveFile`, `V` a view model and `P` a path in it.
import type { runtime } from "../rive.js";
import type { Field, IfAny, Item, Keys, Observable, Readable, Writable } from "./schema.js";

export type Unsubscribe = () => void;

export type RiveImage = Awaited<ReturnType<typeof runtime.decodeImage>>;
export type RiveFont = Awaited<ReturnType<typeof runtime.decodeFont>>;

/** An instance of one of Rive's classes, if the app's version of Rive has that class. */
type RiveClass<Name extends string, Otherwise> =
  typeof runtime extends Record<Name, { prototype: infer Of }> ? Of : Otherwise;

type ViewModelInstance = RiveClass<"ViewModelInstance", unknown>;

/** What `getBindableArtboard` gives, for an artboard of another file. */
interface BindableArtboard {
  readonly nativeArtboard: unknown;
}

export type ViewModelName<F> = Keys<Field<F, "viewModels">>;
type Model<F, V> = Field<Field<F, "viewModels">, V>;
type Properties<F, V> = Field<Model<F, V>, "properties">;

/** The name of an instance, or `null` for a blank one, which a recursive view model cannot have. */
export type InstanceName<F, V> =
  Model<F, V> extends { recursive: true }
    ? Item<Field<Model<F, V>, "instances">>
    : Item<Field<Model<F, V>, "instances">> | null;

// A view model can hold itself, and so have paths without end. These types never list the paths:
// they follow the one that is given, a step at a time.

type PropertyAt<F, V, P> = P extends `${infer Step}/${infer Rest}`
  ? Field<Properties<F, V>, Step> extends { viewModel: infer Next }
    ? PropertyAt<F, Next, Rest>
    : undefined
  : Field<Properties<F, V>, P, undefined>;

/** What could stand where `P` goes astray, for error messages and completion. */
type Choices<F, V, P, Type, Done extends string = ""> = P extends `${infer Step}/${infer Rest}`
  ? Field<Properties<F, V>, Step> extends { viewModel: infer Next }
    ? Choices<F, Next, Rest, Type, `${Done}${Step}/`>
    : Choices<F, V, "", Type, Done>
  : `${Done}${Keys<Properties<F, V>, { type: Type }> | `${Keys<Properties<F, V>, { type: "viewModel" }>}/`}`;

/** `P`, if it leads to a property of one of these types. */
export type Path<F, V, P, Type> =
  PropertyAt<F, V, P> extends { type: Type } ? P : Choices<F, V, P, Type>;

type EnumValue<F, Property> = Property extends { enum: infer Id }
  ? Item<Field<Field<F, "enums">, Id>>
  : string;

type Held<F, Property> = Property extends { viewModel: infer V } ? Instance<F, V> : never;

interface Reads<F, Property> {
  number: Property extends { values: infer Members } ? Members[keyof Members] : number;
  string: string;
  boolean: boolean;
  /** 0xAARRGGBB */
  color: number;
  enum: EnumValue<F, Property>;
  trigger: undefined;
  list: readonly AnyInstance<F>[];
  viewModel:
    | Held<F, Property>
    | (Model<F, Field<Property, "viewModel">> extends { recursive: true } ? undefined : never);
}

interface Writes<F, Property> extends Omit<Reads<F, Property>, "number" | "color" | "viewModel"> {
  /** A named value can be given by its name too. */
  number: Property extends { values: infer Members }
    ? Members[keyof Members] | Keys<Members>
    : number | Keys<Field<Property, "suggested">>;
  color: number | `#${string}`;
  viewModel: Held<F, Property>;
  image: RiveImage | null;
  font: RiveFont | null;
  artboard: Keys<Field<F, "artboards">> | BindableArtboard;
}

type Read<F, Property> = Field<Reads<F, Property>, Field<Property, "type">, never>;
type Write<F, Property> = Field<Writes<F, Property>, Field<Property, "type">, never>;

/** Whatever leads into a recursive view model leads through one first, so one step tells. */
type MayEnd<F, V, P> = P extends `${infer Step}/${string}`
  ? Model<F, Field<Field<Properties<F, V>, Step>, "viewModel">>
  : unknown;

/** What `get` gives for a path. The instances of a recursive view model can end before it does. */
export type ValueAt<F, V, P> =
  MayEnd<F, V, P> extends { recursive: true }
    ? Read<F, PropertyAt<F, V, P>> | undefined
    : Read<F, PropertyAt<F, V, P>>;
/** What a hook holds for a path. For an image, a font or an artboard, that is what was set last. */
export type HeldAt<F, V, P> =
  PropertyAt<F, V, P> extends { type: Readable } ? ValueAt<F, V, P> : ChoiceAt<F, V, P>;
/** What `set` takes for a path. */
export type ChoiceAt<F, V, P> = Write<F, PropertyAt<F, V, P>>;

/** Values by property. A nested view model takes values of its own, or an instance. */
export type DataValues<F, V> = {
  readonly [Name in Keys<Properties<F, V>, { type: Writable }>]?:
    | Write<F, Field<Properties<F, V>, Name>>
    | (Field<Properties<F, V>, Name> extends { viewModel: infer Next }
        ? DataValues<F, Next>
        : never)
    | undefined;
};

/** An instance of a view model. A path such as `owner/name` leads into those that it holds. */
export interface Instance<F, V> {
  /** Tells the items of a list apart. */
  readonly viewModel: V;
  /** Stays the same for an item of a list wherever it moves, so it suits a framework's `key`. */
  readonly key: number;
  /** The Rive instance underneath. */
  readonly rive: ViewModelInstance;
  /** A list is an array, and stays the same array until it changes. */
  get<P extends string>(path: Path<F, V, P, Readable>): ValueAt<F, V, P>;
  /** To edit a list, set a new array. The items that stay keep their state. */
  set<P extends string>(path: Path<F, V, P, Writable>, value: ChoiceAt<F, V, P>): void;
  /** Sets several, and passes over those that are `undefined`. */
  assign(values: DataValues<F, V>): void;
  fire<P extends string>(path: Path<F, V, P, "trigger">): void;
  /** Reports each change or firing, whether the app or the file made it. */
  on<P extends string>(
    path: Path<F, V, P, Observable>,
    listener: (value: ValueAt<F, V, P>) => void,
  ): Unsubscribe;
}

/** A file does not say what a list may hold, so test an item's `viewModel`. */
export type AnyInstance<F> = { [V in ViewModelName<F>]: Instance<F, V> }[ViewModelName<F>];

type GlobalName<F> = Keys<Field<F, "viewModels">, { global: true }>;
type Start<F, V> = V extends string ? InstanceName<F, V> | Instance<F, V> | undefined : never;

export interface DataControls<F, V> {
  /** The instance of the artboard's view model. */
  readonly data: IfAny<V, Instance<F, V>>;
  /** The instance of each global view model. */
  readonly globals: IfAny<GlobalName<F>, { readonly [G in GlobalName<F>]: Instance<F, G> }>;
  /** Makes an instance for a list or a property: a copy of the default or a named one, or a blank. */
  readonly createInstance: IfAny<
    ViewModelName<F>,
    <Name extends ViewModelName<F>>(
      viewModel: Name,
      instance?: InstanceName<F, Name>,
    ) => Instance<F, Name>
  >;
}

export interface DataOptions<F, V> {
  /** The instance to bind: a name, `null` for a blank one, or another player's `data` to share. */
  instance?: IfAny<V, Start<F, V>> | undefined;
  /** The same for each global view model. */
  globals?: IfAny<GlobalName<F>, { readonly [G in GlobalName<F>]?: Start<F, G> }> | undefined;
  /** Values to set before the first frame. */
  data?: IfAny<V, DataValues<F, V>> | undefined;
}
