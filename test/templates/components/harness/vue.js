import { createApp, createSSRApp, h, nextTick, shallowRef } from "vue";
import { RivePlayer } from "./generated/everything/vue";
import { OmniIcon, omniIconPlugin } from "./generated/starter/vue";

export function view(kind, props, defaults, create = createSSRApp) {
  const state = shallowRef({ props, defaults });
  const ref = shallowRef();
  const render = () => h(kind === "icon" ? OmniIcon : RivePlayer, { ...state.value.props, ref });
  return { state, ref, app: create({ render }).use(omniIconPlugin, () => state.value.defaults) };
}

export function mount(target, ...args) {
  const { state, ref, app } = view(...args, target.hasChildNodes() ? createSSRApp : createApp);
  app.mount(target);
  return {
    update(props, defaults) {
      state.value = { props, defaults };
      return nextTick();
    },
    unmount: () => app.unmount(),
    ref: () => ref.value,
    handle: () => ref.value?.handle,
    player: () => ref.value?.player,
  };
}
