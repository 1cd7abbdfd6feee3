import * as svelte from "svelte";
import View from "./View.svelte";

export function mount(target, kind, props, defaults) {
  const start = target.hasChildNodes() ? svelte.hydrate : svelte.mount;
  const view = start(View, { target, props: { kind, first: { props, defaults } } });
  svelte.flushSync();
  return {
    update: (props, defaults) => svelte.flushSync(() => view.update({ props, defaults })),
    unmount: () => svelte.unmount(view),
    ref: view.ref,
    handle: () => view.ref()?.getHandle(),
    player: view.player,
  };
}
