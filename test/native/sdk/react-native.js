// Stands in at run time for react-native 0.89, @rive-app/react-native 0.5.0 and rive-react-native
// 9.8.5, whose own code needs a device. Types are checked against the real packages.
import { useEffect, useState } from "react";

/** What a test sees and sets. */
export const native = { backend: "legacy", files: [], send() {} };

export const View = "View";
export const Image = {};

function makeView() {
  const listeners = [];
  const input = (name, value, path) => native.send("input", name, value, path);
  const fire = (name, path) => native.send("fire", name, undefined, path);
  const text = (name, value, path) => native.send("text", name, value, path);
  const set = (path, value) => native.send("property", path, value);
  const property = (path) => ({ set: (value) => set(path, value) });
  return {
    ...{ setNumberInputValue: input, setBooleanInputValue: input, triggerInput: fire },
    ...{ setInputStateAtPath: input, fireStateAtPath: fire, setNumber: set },
    ...{ setTextRunValue: text, setTextRunValueAtPath: text },
    setInputState: (_, name, value) => input(name, value),
    fireState: (_, name) => fire(name),
    setColor: (path, { a, r, g, b }) => set(path, ((a << 24) | (r << 16) | (g << 8) | b) >>> 0),
    getViewModelInstance: () => ({ numberProperty: property, colorProperty: property }),
    playIfNeeded() {},
    onEventListener(listener) {
      listeners.push(listener);
      native.report = (event) => listeners.forEach((each) => each(event));
    },
  };
}

/** One package gives a pair, and the other an object. */
export function useRive() {
  const [view, setView] = useState();
  useEffect(() => setView((known) => known ?? makeView()), []);
  return Object.assign([() => {}, view], { riveViewRef: view, setHybridRef: {} });
}

export const RiveFileFactory = {
  getBackend: () => native.backend,
  async fromSource(source, assets) {
    if (source.uri === "missing") throw new Error("No such file");
    const file = { isDisposed: false, dispose: () => (file.isDisposed = true) };
    native.files.push(file);
    native.assets = assets;
    return file;
  },
};

export function RiveView(props) {
  native.props = props;
  return null;
}

export default function Rive(props) {
  Object.assign(native, {
    props,
    assets: props.referencedAssets,
    report: props.onRiveEventReceived,
  });
  return null;
}

export const [DataBindMode, PropertyType, RiveFonts] = [{}, {}, {}];
export const [AutoBind, BindByName, DataBindByName] = [Object, Object, Object];
