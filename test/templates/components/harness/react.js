import { createElement as h, createRef, StrictMode } from "react";
import { flushSync } from "react-dom";
import { createRoot, hydrateRoot } from "react-dom/client";
import { RivePlayer } from "./generated/everything/react";
import { OmniIcon, OmniIconProvider } from "./generated/starter/react";

export function view(kind, { class: className, ...props }, defaults) {
  const child = h(kind === "icon" ? OmniIcon : RivePlayer, { className, ...props });
  return h(StrictMode, null, h(OmniIconProvider, defaults, child));
}

export function mount(target, kind, props, defaults) {
  const ref = createRef();
  const tree = (next, nextDefaults) => view(kind, { ...next, ref }, nextDefaults);
  const hydrating = target.hasChildNodes();
  const root = hydrating ? hydrateRoot(target, tree(props, defaults)) : createRoot(target);
  const update = (...next) => flushSync(() => root.render(tree(...next)));
  if (!hydrating) update(props, defaults);
  return {
    update,
    unmount: () => root.unmount(),
    ref: () => ref.current,
    handle: () => ref.current?.handle,
    player: () => ref.current ?? undefined,
  };
}
