import "./generated/everything/element";
import { setOmniIconDefaults } from "./generated/starter/element";

export function mount(target, kind, first, firstDefaults) {
  const element = document.createElement(kind === "icon" ? "omni-icon" : "rive-everything");
  let before = {};
  async function update(props, defaults) {
    setOmniIconDefaults(defaults);
    for (const name of Object.keys({ ...before, ...props })) {
      if (name in element) element[name] = props[name];
      else element.setAttribute(name, props[name] ?? "");
    }
    before = props;
  }
  target.append(element);
  update(first, firstDefaults);
  return {
    update,
    unmount: async () => element.remove(),
    ref: () => element,
    handle: () => element.handle,
    player: () => element.player,
  };
}
