// The backend for @rive-app/react-native.
import {
  DataBindByName,
  DataBindMode,
  RiveView,
  useRive,
  type RiveFile,
  type RiveViewRef,
  type ViewModelArtboardProperty,
  type ViewModelImageProperty,
  type ViewModelListProperty,
} from "@rive-app/react-native";
import { useEffect, useState, type ReactNode } from "react";
import type { Backend, SurfaceProps } from "../backend.js";
import { toError, useConnection, useLatest } from "../connect.js";
import type { NamesOf, Shape } from "../handle.js";
import { extras, property, trigger, useBound } from "./nitro-data.js";
import { useSharedFile } from "./nitro-files.js";

export type View = RiveViewRef;

export interface Extras<S extends Shape> {
  list(path: NamesOf<S["properties"], "list">): ViewModelListProperty;
  image(path: NamesOf<S["properties"], "image">): ViewModelImageProperty;
  artboard(path: NamesOf<S["properties"], "artboard">): ViewModelArtboardProperty;
}

const NO_INPUTS =
  "@rive-app/react-native was built with its default backend, which has no inputs, text runs or events. " +
  'To replace the inputs, set "convertInputs": true in the config of omnifx-codegen. For icons, "renderer": "svg" also works. ' +
  "Text runs and events need a build with the Gradle property USE_RIVE_LEGACY=true, and with USE_RIVE_LEGACY=1 in the environment of pod install.";

/** The package has no lasting way to tell its backends apart, but the new one refuses these calls. */
function onLegacy(call: () => void): void {
  try {
    call();
  } catch (error) {
    throw /not supported/i.test(toError(error).message) ? new Error(NO_INPUTS) : error;
  }
}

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
    // The view may be disposed of before this is cleaned up, and takes its listeners with it.
    let isOpen = true;
    try {
      onLegacy(() => view.onEventListener((event) => isOpen && latest.current.onEvent?.(event)));
    } catch (error) {
      latest.current.onError(toError(error));
    }
    return () => void (isOpen = false);
  }, [view, listens, latest]);
  useConnection(useBound(view, binds !== false), props);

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

export const backend: Backend<View> = {
  Surface,
  prefersViewModel: true,
  setInput: (view, { name, path }, value) =>
    onLegacy(() =>
      typeof value === "number"
        ? view.setNumberInputValue(name, value, path)
        : view.setBooleanInputValue(name, value, path),
    ),
  fire: (view, { name, path }) => onLegacy(() => view.triggerInput(name, path)),
  setText: (view, { name, path }, value) => onLegacy(() => view.setTextRunValue(name, value, path)),
  property,
  trigger,
  wake: (view) => view.playIfNeeded(),
  extras,
};
