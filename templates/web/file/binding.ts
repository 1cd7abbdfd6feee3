// The parts of Rive's data binding that players use. They are declared here, since the app's version
// of Rive may lack their types. What is optional came later than view models did.

export interface Cell<Value> {
  value: Value;
}

interface ChangeFlag {
  readonly hasChanged: boolean;
  clearChanges(): void;
}

export interface RiveList {
  readonly length: number;
  instanceAt(index: number): RiveInstance | null;
  addInstance(item: RiveInstance): void;
  addInstanceAt?: (item: RiveInstance, index: number) => unknown;
  removeInstanceAt(index: number): void;
  swap?: (one: number, other: number) => void;
}

export interface RiveInstance {
  readonly viewModelName?: string;
  readonly properties: readonly { readonly name: string }[];
  readonly runtimeInstance: {
    isAliasOf(other: unknown): boolean;
    trigger(name: string): ChangeFlag | null;
    list(name: string): ChangeFlag | null;
  } | null;
  readonly _propertiesWithCallbacks?: readonly { readonly name: string; handleCallbacks(): void }[];
  internalIncrementReferenceCount(): void;
  number(name: string): Cell<number> | null;
  string(name: string): Cell<string> | null;
  boolean(name: string): Cell<boolean> | null;
  color(name: string): Cell<number> | null;
  enum(name: string): Cell<string> | null;
  trigger(name: string): { trigger(): void } | null;
  viewModel(name: string): RiveInstance | null;
  replaceViewModel(name: string, instance: RiveInstance): boolean;
  list?(name: string): RiveList | null;
  image?(name: string): Cell<unknown> | null;
  font?(name: string): Cell<unknown> | null;
  artboard?(name: string): Cell<unknown> | null;
}

interface RiveViewModel {
  instance(): RiveInstance | null;
  defaultInstance(): RiveInstance | null;
  instanceByName(name: string): RiveInstance | null;
}

/** The members of a `Rive`. */
export interface Binder {
  viewModelByName(name: string): RiveViewModel | null;
  bindViewModelInstance(instance: RiveInstance): void;
  setGlobalViewModelInstance?(name: string, instance: RiveInstance): unknown;
  bind?(): void;
}

/** The members of a `RiveFile`. */
export interface ArtboardMaker {
  getBindableArtboard?(name: string): object | null;
  getArtboard?(name: string): object | null;
}
