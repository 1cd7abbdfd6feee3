// Stands in at run time for react-native 0.89, react-native-svg 15.15, @rive-app/react-native 0.5.0
// and rive-react-native 9.8.5, whose own code needs a device. Types are checked against the real packages.
//
// As on a device, a view binds its instance late, a machine sleeps until it is woken, a property
// that is garbage collected cancels its listeners, and Android gives colours as signed numbers.
import normalizeColor from "@react-native/normalize-colors";
import { useEffect, useState } from "react";

/** What a test sees and sets. */
export const native = {
  backend: "legacy",
  /** Milliseconds from when a view is ready until it has an instance. */
  bindsAfter: 0,
  isAwake: false,
  reducesMotion: false,
  files: [],
  /** The view models of the next file that is loaded. */
  viewModels: [],
  values: new Map(),
  /** Each holds a `path`, a `listener` and, weakly, the object that it was added through. */
  subscriptions: new Set(),
  /** The view that the last input was sent to. */
  view: undefined,
  send() {},
  /** A change that the state machine makes, or reports. */
  change(path, value) {
    native.values.set(path, value);
    for (const each of [...native.subscriptions]) {
      if (each.path === path && each.owner.deref()) each.listener(value);
    }
  },
};

export const View = "View";
export const StyleSheet = { create: (styles) => styles };
export const Platform = { OS: "android" };
export const [ClipPath, Defs, G, LinearGradient, Path, RadialGradient, Stop, Svg] =
  "ClipPath Defs G LinearGradient Path RadialGradient Stop Svg".split(" ");

/** React Native's own parser, which gives RGBA. Android wants signed ARGB. */
export function processColor(color) {
  const rgba = normalizeColor(color);
  return rgba === null ? undefined : (rgba << 24) | (rgba >>> 8);
}

export const AccessibilityInfo = {
  isReduceMotionEnabled: async () => native.reducesMotion,
  addEventListener(_, listener) {
    native.setReducedMotion = listener;
  },
};
export const Image = {};

function addListener(path, owner, listener) {
  const subscription = { path, listener, owner: new WeakRef(owner) };
  native.subscriptions.add(subscription);
  return () => native.subscriptions.delete(subscription);
}

function set(path, value) {
  native.send("property", path, value);
  native.change(path, value);
}

/** The package makes a new object for each request. */
class Property {
  #path;

  constructor(path) {
    this.#path = path;
  }

  async getValueAsync() {
    return native.values.get(this.#path);
  }

  set(value) {
    set(this.#path, value);
  }

  trigger() {
    set(this.#path);
  }

  async addInstanceAsync(item) {
    await null;
    set(this.#path, item);
  }

  addListener(listener) {
    return addListener(this.#path, this, listener);
  }
}

const KINDS = "number string boolean color enum trigger list image artboard".split(" ");
const instance = Object.fromEntries(
  KINDS.map((kind) => [`${kind}Property`, (path) => new Property(path)]),
);

/** rive-react-native sends the present value only when a property gains its first listener. */
function makeEmitter() {
  const stops = new Map();
  const emitter = {
    addListener(path, _type, _tag, listener) {
      const isFirst = ![...native.subscriptions].some((each) => each.path === path);
      stops.set(listener, addListener(path, emitter, listener));
      if (isFirst && native.values.has(path))
        queueMicrotask(() => native.change(path, native.values.get(path)));
    },
    removeListener: (_path, _type, _tag, listener) => stops.get(listener)(),
  };
  return emitter;
}

const onLegacy =
  (call) =>
  (...values) => {
    if (native.backend !== "legacy") throw new Error("Inputs are not supported here");
    call(...values);
  };

function makeView() {
  const listeners = [];
  const emitter = makeEmitter();
  const send = onLegacy((...values) => {
    native.view = emitter;
    native.send(...values);
  });
  const input = (name, value, path) => send("input", name, value, path);
  const fire = (name, path) => send("fire", name, undefined, path);
  const text = (name, value, path) => send("text", name, value, path);
  const wake = () => void (native.isAwake = true);
  const bindsAt = Date.now() + native.bindsAfter;
  return {
    ...{ setNumberInputValue: input, setBooleanInputValue: input, triggerInput: fire },
    ...{ setInputStateAtPath: input, fireStateAtPath: fire },
    ...{ setNumber: set, setEnum: set, trigger: set },
    ...{ setTextRunValue: text, setTextRunValueAtPath: text },
    ...{ playIfNeeded: wake, play: wake },
    ...{ internalNativeEmitter: () => emitter, viewTag: () => 1 },
    setInputState: (_, name, value) => input(name, value),
    fireState: (_, name) => fire(name),
    setColor: (path, { a, r, g, b }) => set(path, ((a << 24) | (r << 16) | (g << 8) | b) >>> 0),
    getViewModelInstance: () => (Date.now() >= bindsAt ? instance : undefined),
    onEventListener: onLegacy((listener) => {
      listeners.push(listener);
      native.report = (event) => listeners.forEach((each) => each(event));
    }),
  };
}

/** One package gives a pair, and the other an object. */
export function useRive() {
  const [view, setView] = useState();
  useEffect(() => setView((known) => known ?? makeView()), []);
  return Object.assign([() => {}, view], { riveViewRef: view, setHybridRef: {} });
}

export const RiveFileFactory = {
  async fromSource(source, assets) {
    if (source.uri === "missing") throw new Error("No such file");
    const file = {
      isDisposed: false,
      dispose: () => (file.isDisposed = true),
      getViewModelNamesAsync: async () => native.viewModels,
    };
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

export const DataBindMode = { Auto: "auto", None: "none" };
export const [PropertyType, RiveFonts] = [{}, {}];
export const [AutoBind, BindByName, DataBindByName] = [Object, Object, Object];
