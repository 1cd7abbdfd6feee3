import { withDeprecated } from "../compatibility.js";
import { runtime, type RiveEventPayload } from "../rive.js";
import { oneOf } from "./checks.js";
import { subscribe, type Scene } from "./scene.js";

const TYPES: Readonly<Record<number, string>> = { 131: "openUrl", 407: "audio" };

type Listener = (event: { name: string }) => void;

export function events(scene: Scene): object {
  const names = [...new Set(scene.artboard.events?.map(({ name }) => name))];
  if (names.length === 0) return {};

  function onAny(listener: Listener) {
    function report(data: unknown): void {
      const { type = 0, ...rest } = data as RiveEventPayload;
      const event = { properties: {}, delay: 0, ...rest, type: TYPES[type] ?? "general" };
      if (names.includes(event.name)) listener(event);
    }
    return withDeprecated(["rive-events"], () =>
      subscribe(scene, runtime.EventType.RiveEvent, report),
    );
  }

  function on(name: string, listener: Listener) {
    oneOf("event", names, name);
    return onAny((event) => {
      if (event.name === name) listener(event);
    });
  }

  return { events: { on, onAny } };
}
