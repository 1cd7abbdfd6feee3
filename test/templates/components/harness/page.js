// What the tests call in a page, over one framework's `mount`.

const frames = async (count) => {
  while (count-- > 0) await new Promise(requestAnimationFrame);
};

async function until(check) {
  for (let left = 3000; left > 0; left--) {
    if (check()) return;
    await frames(1);
  }
  throw new Error(`Never true: ${check}`);
}

/** Markup from a server, which the first components to be mounted hydrate. */
const served = [...document.querySelectorAll("main")];

/** Mounts a component, and notes what it reports and the states that its instances enter. */
function place(mount, kind, first, defaults = {}) {
  const target = served.shift() ?? document.body.appendChild(document.createElement("div"));
  const log = { loads: 0, drawn: 0, opens: [], ends: [], errors: [] };
  // Each render has new callbacks and option objects, as inline ones would be.
  const withInline = (props) => ({
    rive: { shouldDisableRiveListeners: false },
    onLoad(loaded) {
      log.loads++;
      const rive = loaded.rive ?? loaded;
      rive.on("advance", () => log.drawn++);
      rive.on("statechange", ({ data }) =>
        log.opens.push(...data.filter((name) => /_open$/.test(name))),
      );
    },
    onError: (error) => log.errors.push(error.message),
    ...(kind === "icon" && { onMorphEnd: (icon) => log.ends.push(icon ?? "hidden") }),
    ...props,
  });
  const view = mount(target, kind, withInline(first), defaults);
  const host = () => target.firstElementChild;
  return {
    ...view,
    log,
    target,
    host,
    canvas: () => host().canvas ?? host(),
    update: (props, next = defaults) => view.update(withInline(props), (defaults = next)),
    size: () => [host().offsetWidth, host().offsetHeight],
    input: (name) =>
      view
        .handle()
        .rive.stateMachineInputs("StateMachine")
        .find((each) => each.name === name).value,
    rested: () => until(() => view.handle()?.rive && !view.handle().morphing),
    async drawnIn(count) {
      const before = log.drawn;
      await frames(count);
      return log.drawn - before;
    },
  };
}

export function start(mount, ...entries) {
  for (const entry of entries) entry.configureRuntime({ wasmUrl: "/rive.wasm" });
  Object.assign(window, {
    frames,
    until,
    mountIcon: (...args) => place(mount, "icon", ...args),
    mountPlayer: (...args) => place(mount, "player", ...args),
  });
}
