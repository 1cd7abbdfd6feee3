// The shape of `riveFile` in index.ts. Adapters infer their types from it, and check the names that
// plain JavaScript passes against it. A field is absent when the file has nothing to put in it.
import type { Origin } from "../source.js";
import type { EntryTests } from "./entry.js";

export type ByName<Item> = { readonly [name: string]: Item };

export interface FileSchema extends Origin {
  readonly defaultArtboard?: string;
  readonly artboards: ByName<ArtboardSchema>;
  readonly viewModels?: ByName<ViewModelSchema>;
  readonly enums?: ByName<readonly string[]>;
  readonly assets?: ByName<AssetSchema>;
}

export interface ArtboardSchema {
  readonly width: number;
  readonly height: number;
  readonly defaultStateMachine?: string;
  readonly viewModel?: string;
  readonly animations?: readonly string[];
  readonly stateMachines?: ByName<MachineSchema>;
  readonly nestedInputs?: ByName<InputSchema>;
  readonly textRuns?: ByName<Nested>;
  readonly events?: readonly EventSchema[];
}

export interface MachineSchema {
  readonly inputs?: ByName<InputSchema>;
  readonly states?: readonly string[];
}

export interface Nested {
  /** The part of its key that leads through nested artboards. A name can hold slashes too. */
  readonly path?: string;
}

export interface NamedValues {
  readonly values?: ByName<number>;
  /** Names for some values of an input that takes any number. */
  readonly suggested?: ByName<number>;
}

export interface InputSchema extends Nested, NamedValues {
  readonly type: "number" | "boolean" | "trigger";
  readonly default?: number | boolean;
  readonly entry?: EntryTests;
  /** For a twin that `convertInputs` made, the property that it reads in place of this input. */
  readonly property?: string;
}

export interface EventSchema {
  readonly name: string;
  readonly type: "general" | "openUrl" | "audio";
  readonly properties?: ByName<"number" | "boolean" | "string">;
}

export interface ViewModelSchema {
  readonly global?: boolean;
  /** It leads to a view model that holds itself, so a blank instance would have no end. */
  readonly recursive?: boolean;
  readonly instances?: readonly string[];
  readonly properties?: ByName<PropertySchema>;
}

export type Plain = "number" | "string" | "boolean" | "color" | "enum";
export type Readable = Plain | "list" | "viewModel";
export type Writable = Readable | "image" | "font" | "artboard";
export type Observable = Readable | "trigger";

/** A number has named values if it stands for an input that has them. */
export interface PropertySchema extends NamedValues {
  readonly type: Writable | "trigger" | "listIndex" | "blob";
  /** A key of `enums`. A system enum has none, since no runtime lists its values. */
  readonly enum?: string;
  readonly viewModel?: string;
}

export interface AssetSchema {
  readonly kind: "image" | "font" | "audio";
  readonly location: "embedded" | "hosted" | "referenced";
  readonly uniqueName: string;
}

/** `T[Key]`, where the field may be absent. */
export type Field<T, Key, Absent = Record<never, never>> = Key extends keyof T ? T[Key] : Absent;

/** The items of a list. */
export type Item<List> = List extends readonly (infer Each)[] ? Each : never;

/** The keys whose value fits `Shape`. The template makes the compiler spell them out in errors. */
export type Keys<
  T,
  Shape = unknown,
> = `${{ [Key in keyof T]: T[Key] extends Shape ? Key : never }[keyof T] & string}`;

/** `Then`, unless there are no `Names`. */
export type IfAny<Names, Then, Else = undefined> = [Names] extends [never] ? Else : Then;
