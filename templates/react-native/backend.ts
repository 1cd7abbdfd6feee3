// What the components need of a Rive package for React Native. There are two.
import type { ComponentType } from "react";

/** The result of `require("./file.riv")`, or an address. */
export type Source = number | { readonly uri: string };

export interface Asset {
  readonly source: Source;
  readonly type: "image" | "font" | "audio";
}

export interface ReportedEvent {
  readonly name: string;
  readonly url?: string | undefined;
  readonly properties?: Readonly<Record<string, number | boolean | string>> | undefined;
}

/** Shows one state machine. To show another, mount a new one. */
export interface SurfaceProps<View> {
  readonly src: Source;
  readonly artboard: string;
  readonly stateMachine: string | undefined;
  /** By unique name. */
  readonly assets?: Readonly<Record<string, Asset>> | undefined;
  /** The view model instance to bind: one by name, the default one, or none. */
  readonly binds: string | boolean;
  /** The view model that the file's inputs were converted to. A file without it is an error. */
  readonly converted?: string | undefined;
  /** Called once the view takes calls. What it gives back is called when that ends. */
  readonly onView: (view: View) => (() => void) | undefined;
  readonly onEvent?: ((event: ReportedEvent) => void) | undefined;
  readonly onError: (error: Error) => void;
}

export interface Property<Value> {
  /** The value lives on another thread, so it comes later. */
  get(): Promise<Value>;
  set(value: Value): void;
  /** Gives a function that stops the calls. */
  subscribe(listener: (value: Value) => void): () => void;
}

export interface Trigger {
  fire(): void;
  subscribe(listener: () => void): () => void;
}

/** By kind of property. A colour is `0xAARRGGBB`. */
export interface Values {
  number: number;
  string: string;
  boolean: boolean;
  color: number;
  enum: string;
}

/** An input or a text run. `path` leads to a nested artboard. */
export interface Place {
  readonly stateMachine: string | undefined;
  readonly name: string;
  readonly path?: string | undefined;
}

export interface Backend<View> {
  readonly Surface: ComponentType<SurfaceProps<View>>;
  /** Whether an icon uses the view model of a converted pack. Otherwise it uses the inputs. */
  readonly prefersViewModel: boolean;
  setInput(view: View, place: Place, value: number | boolean): void;
  fire(view: View, place: Place): void;
  setText(view: View, place: Place, value: string): void;
  property<Kind extends keyof Values>(view: View, kind: Kind, path: string): Property<Values[Kind]>;
  trigger(view: View, path: string): Trigger;
  /** Starts a state machine that has come to rest. A change to a view model does not. */
  wake(view: View, stateMachine: string | undefined): void;
  /** What only this package can reach. It calls `wake` after each change. */
  extras?(view: View, wake: () => void): object;
}
