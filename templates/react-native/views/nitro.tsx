// The backend for @rive-app/react-native.
import {
  DataBindByName,
  DataBindMode,
  RiveFileFactory,
  RiveView,
  useRive,
  type RiveFile,
  type RiveViewRef,
  type ViewModelArtboardProperty,
  type ViewModelImageProperty,
  type ViewModelInstance,
  type ViewModelListProperty,
} from "@rive-app/react-native";
import { useEffect, useState, type ReactNode } from "react";
import type { Backend, Property, SurfaceProps, Values } from "../backend.js";
import { useConnection, useLatest } from "../connect.js";
import type { NamesOf, Shape } from "../handle.js";
import { useSharedFile } from "./nitro-files.js";

export type View = RiveViewRef;

export interface Extras<S extends Shape> {
  list(path: NamesOf<S["properties"], "list">): ViewModelListProperty;
  image(path: NamesOf<S["properties"], "image">): ViewModelImageProperty;
  artboard(path: NamesOf<S["properties"], "artboard">): ViewModelArtboardProperty;
}

const NO_INPUTS =
  "@rive-app/react-native was built with its new backend, which has no inputs, text runs or events. " +
  "Put USE_RIVE_LEGACY=true in android/gradle.properties and $UseRiveLegacy = true in ios/Podfile, " +
  "run pod install, and build the app again.";

const hasInputs = () => RiveFileFactory.getBackend() === "legacy";

function Surface(props: SurfaceProps<View>): ReactNode {
  const file = useSharedFile(props);
  return file ? <Loaded {...props} file={file} /> : null;
}

function Loaded(props: SurfaceProps<View> & { file: RiveFile }): ReactNode {
  const { file, artboard, stateMachine, binds, onError } = props;
  const { riveViewRef: view, setHybridRef } = useRive();
  const latest = useLatest(props);
  const listens = props.onEvent !== undefined;
  // A new object would bind a new instance at each render.
  const [dataBind] = useState(() => {
    if (typeof binds === "string") return new DataBindByName(binds);
    return binds ? DataBindMode.Auto : DataBindMode.None;
  });

  useEffect(() => {
    if (view === null) latest.current.onError(new Error("The Rive view did not become ready."));
  }, [view, latest]);
  useEffect(() => {
    if (!view || !listens) return undefined;
    if (!hasInputs()) return latest.current.onError(new Error(NO_INPUTS));
    // The view may be disposed of before this is cleaned up, and takes its listeners with it.
    let isOpen = true;
    view.onEventListener((event) => isOpen && latest.current.onEvent?.(event));
    return () => void (isOpen = false);
  }, [view, listens, latest]);
  useConnection(view, props);

  return (
    <RiveView
      hybridRef={setHybridRef}
      file={file}
      artboardName={artboard}
      {...(stateMachine !== undefined && { stateMachineName: stateMachine })}
      dataBind={dataBind}
      autoPlay
      style={{ flex: 1 }}
      onError={({ message }) => onError(new Error(message))}
    />
  );
}

function find<Found>(
  view: View,
  path: string,
  get: (instance: ViewModelInstance) => Found | undefined,
) {
  const instance = view.getViewModelInstance();
  const found = instance && get(instance);
  if (!found) throw new Error(`The view has no property "${path}". Generate again from this file.`);
  return found;
}

interface Observable<Value> {
  set(value: Value): void;
  addListener(listener: (value: Value) => void): () => void;
}

export const backend: Backend<View> = {
  Surface,
  requireInputs() {
    if (!hasInputs()) throw new Error(NO_INPUTS);
  },
  setInput(view, { name, path }, value) {
    if (typeof value === "number") view.setNumberInputValue(name, value, path);
    else view.setBooleanInputValue(name, value, path);
  },
  fire: (view, { name, path }) => view.triggerInput(name, path),
  setText: (view, { name, path }, value) => view.setTextRunValue(name, value, path),
  property<Kind extends keyof Values>(
    view: View,
    kind: Kind,
    path: string,
  ): Property<Values[Kind]> {
    const found: unknown = find(view, path, (instance) =>
      instance[`${kind as keyof Values}Property`](path),
    );
    const property = found as Observable<Values[Kind]>;
    return {
      set(value) {
        property.set(value);
        view.playIfNeeded();
      },
      subscribe: (listener) => property.addListener(listener),
    };
  },
  trigger(view, path) {
    const trigger = find(view, path, (instance) => instance.triggerProperty(path));
    return {
      fire() {
        trigger.trigger();
        view.playIfNeeded();
      },
      subscribe: (listener) => trigger.addListener(listener),
    };
  },
  extras: (view) => ({
    list: (path: string) => find(view, path, (instance) => instance.listProperty(path)),
    image: (path: string) => find(view, path, (instance) => instance.imageProperty(path)),
    artboard: (path: string) => find(view, path, (instance) => instance.artboardProperty(path)),
  }),
};
