// The backend for rive-react-native, whose views each load a file for themselves.
import type { ReactNode } from "react";
import Rive, { AutoBind, BindByName, PropertyType, useRive, type RiveRef } from "rive-react-native";
import type { Backend, SurfaceProps, Values } from "../backend.js";
import { useConnection } from "../connect.js";
import { note, read, subscribe } from "./classic-listeners.js";

export type View = RiveRef;

function Surface(props: SurfaceProps<View>): ReactNode {
  const { src, artboard, stateMachine, assets = {}, binds, onEvent, onError } = props;
  const [setView, view] = useRive();
  useConnection(view, props);
  const referenced = Object.entries(assets).map(([name, { source }]) => [name, { source }]);
  return (
    <Rive
      ref={setView}
      source={src}
      artboardName={artboard}
      {...(stateMachine !== undefined && { stateMachineName: stateMachine })}
      {...(referenced.length > 0 && { referencedAssets: Object.fromEntries(referenced) })}
      dataBinding={typeof binds === "string" ? BindByName(binds) : AutoBind(binds)}
      autoplay
      onRiveEventReceived={(event) => onEvent?.(event)}
      onError={({ message }) => onError(new Error(message))}
    />
  );
}

const TYPES = {
  number: PropertyType.Number,
  string: PropertyType.String,
  boolean: PropertyType.Boolean,
  color: PropertyType.Color,
  enum: PropertyType.Enum,
};

const SETTERS: { [Kind in keyof Values]: (view: View, path: string, value: Values[Kind]) => void } =
  {
    number: (view, path, value) => view.setNumber(path, value),
    string: (view, path, value) => view.setString(path, value),
    boolean: (view, path, value) => view.setBoolean(path, value),
    enum: (view, path, value) => view.setEnum(path, value),
    color(view, path, argb) {
      const byte = (shift: number) => (argb >>> shift) & 0xff;
      view.setColor(path, { a: byte(24), r: byte(16), g: byte(8), b: byte(0) });
    },
  };

export const backend: Backend<View> = {
  Surface,
  prefersViewModel: false,
  setInput(view, { stateMachine = "", name, path }, value) {
    if (path === undefined) view.setInputState(stateMachine, name, value);
    else view.setInputStateAtPath(name, value, path);
  },
  fire(view, { stateMachine = "", name, path }) {
    if (path === undefined) view.fireState(stateMachine, name);
    else view.fireStateAtPath(name, path);
  },
  setText(view, { name, path }, value) {
    if (path === undefined) view.setTextRunValue(name, value);
    else view.setTextRunValueAtPath(name, value, path);
  },
  property: (view, kind, path) => ({
    get: () => read(view, path, TYPES[kind]),
    set(value) {
      SETTERS[kind](view, path, value);
      note(view, path, value);
    },
    subscribe: (listener) => subscribe(view, path, TYPES[kind], listener),
  }),
  trigger: (view, path) => ({
    fire: () => view.trigger(path),
    subscribe: (listener) => subscribe(view, path, PropertyType.Trigger, listener),
  }),
  // Without a name, Android would start the artboard's first timeline as well.
  wake: (view, stateMachine) => stateMachine && view.play(stateMachine, undefined, undefined, true),
};
