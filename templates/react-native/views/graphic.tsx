import type { ReactNode } from "react";
import type { Asset, Backend, ReportedEvent, Source } from "../backend.js";
import { createHandle, type Scene } from "../handle.js";
import { Frame, type FrameProps } from "./frame.js";

export interface GraphicProps<Handle, Event, Instance> extends FrameProps {
  /** The file: `require("./file.riv")`, or `{ uri }`. */
  src: Source;
  /** The view model instance to bind, in place of the default one. */
  instance?: Instance | undefined;
  /** Called with each new view once it takes calls. It may give back a function to clean up. */
  onReady?: ((handle: Handle) => unknown) | undefined;
  /** Nothing opens an event's `url` unless the app does. */
  onEvent?: ((event: Event) => void) | undefined;
  /** Called when the file cannot be loaded. By default the error is logged. */
  onError?: ((error: Error) => void) | undefined;
}

/** What the component must know of a file at run time. */
export interface FileFacts {
  /** Each with its default state machine, whether it has a view model, and the values in that. */
  readonly artboards: readonly {
    name: string;
    stateMachine?: string;
    binds: boolean;
    kinds?: Scene["kinds"];
  }[];
  /** The referenced assets, each with the key that the app gives it under. */
  readonly assets?: readonly { key: string; name: string; type: Asset["type"] }[];
}

interface AnyProps extends GraphicProps<object, ReportedEvent, string> {
  artboard: string;
  stateMachine?: string | undefined;
  assets?: Readonly<Record<string, Source | null>> | false | undefined;
}

/** A component that takes any name. The types of one file narrow it. */
export function createGraphic<View>(
  backend: Backend<View>,
  facts: FileFacts,
): (props: never) => ReactNode {
  return function RiveGraphic(props: AnyProps) {
    const { src, artboard, onReady, onEvent } = props;
    const defaults = facts.artboards.find(({ name }) => name === artboard);
    const stateMachine = props.stateMachine ?? defaults?.stateMachine;
    const binds = props.instance ?? defaults?.binds ?? false;
    const given = new Map(Object.entries(props.assets || {}));
    const assets: Record<string, Asset> = {};
    for (const { key, name, type } of facts.assets ?? []) {
      const source = given.get(key);
      if (source != null) assets[name] = { source, type };
    }

    function connect(view: View): (() => void) | undefined {
      const scene = { stateMachine, kinds: defaults?.kinds ?? [] };
      const cleanUp = onReady?.(createHandle(backend, view, scene));
      return typeof cleanUp === "function" ? () => cleanUp() : undefined;
    }

    return (
      <Frame label={props.label} style={props.style} testID={props.testID} takesTouches>
        <backend.Surface
          key={JSON.stringify([src, artboard, stateMachine, binds, assets])}
          src={src}
          artboard={artboard}
          stateMachine={stateMachine}
          assets={assets}
          binds={binds}
          onView={connect}
          onEvent={
            onEvent && ((event) => onEvent({ ...event, properties: event.properties ?? {} }))
          }
          onError={props.onError ?? console.error}
        />
      </Frame>
    );
  };
}
