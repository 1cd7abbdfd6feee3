import { button } from "../controls.js";
import { fill, h, shown } from "../dom.js";
import type { LiveEvent, LivePlayer } from "./live.js";

export interface Log {
  readonly element: HTMLElement;
  add(kind: string, text: string): void;
  /** Starts anew with this player's events and states. */
  follow(player: LivePlayer): void;
}

/** A looping machine would otherwise fill the page. */
const MOST_LINES = 200;

export function makeLog(): Log {
  // A screen reader that read out every state change would drown the controls.
  const lines = h("div", { role: "log", "aria-live": "off", "aria-label": "Log", tabindex: 0 });
  const clear = button("Clear", () => fill(lines));
  let start = 0;

  function add(kind: string, text: string): void {
    const time = `${((performance.now() - start) / 1000).toFixed(2)} s`;
    lines.prepend(h("p", {}, h("time", {}, time), h("b", {}, kind), h("span", {}, text)));
    lines.children[MOST_LINES]?.remove();
  }

  function addEvent({ name, type, url, properties }: LiveEvent): void {
    const parts = [shown(name)];
    if (type === "openUrl") parts.push(`${url} (not opened)`);
    if (Object.keys(properties).length > 0) parts.push(JSON.stringify(properties));
    add(type === "openUrl" ? "open URL" : "event", parts.join(" "));
  }

  const title = h("div", { class: "row" }, h("h2", {}, "Log, newest first"), clear);
  return {
    element: h("section", { class: "panel log" }, title, lines),
    add,
    follow(player) {
      start = performance.now();
      fill(lines);
      player.events?.onAny(addEvent);
      player.onState((state) => add("state", shown(state)));
    },
  };
}
