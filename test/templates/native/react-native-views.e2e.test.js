// Renders the components with stand-ins for the native packages. Behind each view is the real
// Rive runtime, which calls reach late and unevenly, as they do across threads.
import { readFileSync } from "node:fs";
import { afterEach, expect, it, vi } from "vitest";
import { buildFile, everything } from "../../fixtures/index.js";
import { openFile, play, sampleBytes } from "../../support/runtime.js";
import { describeWith } from "../../support/tools.js";
import { CONVERT, NOT_CONVERTED, replayedPacks, skipSharedCases } from "./corpus.js";
import { present, setUp } from "./react-native-app.js";
import { callController, runScenario, scenariosFor, shownIcon } from "./scenarios.js";

/** The worst case: the app's own calls arrive late, and the triggers that follow them do not. */
const LATE = 70;

/** A second change at each frame of the first one's morph. */
const SWEEP = Array.from({ length: 32 }, (_, frame) => ({
  name: `a change ${frame} frames after another`,
  calls: [
    [0, "show", 1],
    [800, "show", 2],
    [800 + frame * 16, "show", 3],
  ],
  ends: 3,
}));

/** Like `play`, but `set` and `fire` go to the view model of a converted pack. */
async function playConverted(file, { name, stateMachine }) {
  const player = await play(file, { machine: stateMachine });
  const instance = file.viewModelByName(name).defaultInstance();
  player.machine.bindViewModelInstance(instance);
  return Object.assign(player, {
    inputs: { HoverStyle: instance.number("HoverStyle") },
    set(values) {
      for (const [path, value] of Object.entries(values))
        instance[typeof value](path).value = value;
    },
    fire: (path) => instance.trigger(path).trigger(),
  });
}

/** Plays a scenario through an icon's ref. Gives the icon on screen, and the last one reported. */
async function perform(app, file, scenario) {
  const ref = { current: null };
  const { viewModel } = app.pack;
  const player = await (viewModel ? playConverted(file, viewModel) : play(file));
  const queue = [];
  let now = 0;
  let latency = LATE;
  let ended = 0;
  app.native.send = (_, name, value) => {
    const apply = () => (value === undefined ? player.fire(name) : player.set({ [name]: value }));
    queue.push({ at: now + latency, apply });
  };
  await app.render([app.OmniIcon, { ref, src: 1, onMorphEnd: (icon) => (ended = icon ?? 0) }]);
  const onCall = (call, value) => {
    if (call === "click") player.fire("ClickTrigger");
    else if (!["connect", "allowHover"].includes(call)) callController(ref.current, call, value);
  };
  let paused = false;
  await runScenario(
    scenario,
    () => app.frames.size > 0,
    (call, value) =>
      call === "pause" || call === "resume" ? (paused = call === "pause") : onCall(call, value),
    (milliseconds) => {
      now += milliseconds;
      // In the background, neither side has frames.
      if (paused) return;
      while (queue[0]?.at <= now) queue.shift().apply();
      // A change to a view model does not start a machine that has settled.
      if (!viewModel || app.native.isAwake) player.step(1, milliseconds / 1000);
      if (app.frames.size === 0) app.native.isAwake = false;
      latency = 0;
      app.tick(now);
      latency = LATE;
    },
  );
  const outcome = {
    shown: shownIcon(player, app.pack),
    ended,
    hover: player.inputs.HoverStyle.value,
  };
  expect(app.frames.size, "frames asked for at rest").toBe(0);
  await app.render();
  player.close();
  return outcome;
}

describeWith("React Native", present, "React Native's components", () => {
  afterEach(() => vi.unstubAllGlobals());

  skipSharedCases("on the real Starter pack");
  it.each([
    ["@rive-app/react-native", "starter", "inputs"],
    ["rive-react-native", "brisk", "inputs"],
    ["@rive-app/react-native", "starter", "converted"],
    ["@rive-app/react-native", "brisk", "converted"],
    ...(replayedPacks().real ? ["inputs", "converted"] : []).map((way) => [
      "@rive-app/react-native",
      "real",
      way,
    ]),
  ])("end each scenario on the last icon asked for: %s, %s, %s", async (runtime, name, way) => {
    const isConverted = way === "converted";
    const app = await setUp(
      runtime,
      replayedPacks()[name],
      "--pack",
      ...(isConverted ? CONVERT : []),
    );
    const file = await openFile(readFileSync(app.path(isConverted ? "copies/a.riv" : "a.riv")));
    if (isConverted) app.native.backend = "experimental";
    const table = scenariosFor(app.pack).filter(
      ({ calls }) => !calls.flat().includes("disconnect"),
    );
    for (const scenario of [...table, ...SWEEP]) {
      const { ends } = scenario;
      expect(await perform(app, file, scenario), scenario.name).toEqual({
        shown: ends,
        ended: ends,
        hover: 0,
      });
    }
  });

  it("share one file, and dispose of it after the last icon", async () => {
    const app = await setUp("@rive-app/react-native", sampleBytes("starter"));
    const icon = (props) => [app.OmniIcon, { src: 1, icon: app.Icon.Home, ...props }];
    await app.render(icon({ label: "Home" }), icon());
    expect(
      app
        .root()
        .toJSON()
        .map(({ props }) => props),
    ).toMatchObject([
      { accessibilityRole: "image", accessibilityLabel: "Home" },
      { accessibilityElementsHidden: true },
    ]);
    const send = (app.native.send = vi.fn());
    await app.render(icon({ label: "Home" }));
    expect(send, "a render with the same props").not.toHaveBeenCalled();
    expect(app.native.files).toMatchObject([{ isDisposed: false }]);
    await app.render();
    expect(app.native.files).toMatchObject([{ isDisposed: true }]);
    expect(app.frames.size).toBe(0);
  });

  it("say how to fix a backend without inputs, and report a file that fails to load", async () => {
    const app = await setUp("@rive-app/react-native", sampleBytes("starter"));
    const errors = [];
    const onError = ({ message }) => errors.push(message);
    app.native.backend = "experimental";
    await app.render([app.OmniIcon, { src: 1, onError }]);
    expect(errors.at(-1)).toMatch(/no inputs.*convertInputs.*svg.*USE_RIVE_LEGACY=true/);
    await app.render([app.OmniIcon, { src: { uri: "missing" }, onError }]);
    expect(errors.at(-1)).toBe("No such file");
  });

  it("bind a converted pack's own machine, and refuse a file that was not converted", async () => {
    const app = await setUp("@rive-app/react-native", sampleBytes("starter"), "--pack", ...CONVERT);
    const onError = vi.fn();
    await app.render([app.OmniIcon, { src: 1, onError }]);
    expect(app.native.props).toMatchObject({
      stateMachineName: app.pack.viewModel.stateMachine,
      dataBind: "auto",
    });
    expect(onError).not.toHaveBeenCalled();
    app.native.viewModels = [];
    await app.render([app.OmniIcon, { src: 2, onError }]);
    expect(onError.mock.lastCall[0].message).toMatch(NOT_CONVERTED);
    expect(app.native.files).toMatchObject([{ isDisposed: true }, { isDisposed: true }]);
  });

  it("play the twin of any converted file's default machine", async () => {
    const machines = [{ name: "Machine", inputs: [{ name: "level", type: "number" }] }];
    const bytes = buildFile({ artboards: [{ name: "Main", machines }] });
    const app = await setUp("@rive-app/react-native", bytes, "--riv", ...CONVERT);
    await app.render([app.RiveGraphic, { src: 1, artboard: "Main" }]);
    expect(app.native.props).toMatchObject({
      stateMachineName: expect.stringMatching(/^Machine./),
      dataBind: "auto",
    });
  });

  it("show no view that is morphing, under reduced motion", async () => {
    const app = await setUp("@rive-app/react-native", sampleBytes("starter"));
    const { Home, Menu, Heart } = app.Icon;
    const ended = [];
    const indices = new Map();
    let now = 0;
    app.native.reducesMotion = true;
    app.native.send = (_, name, value) => {
      const { view } = app.native;
      if (name === "IconIndex") indices.set(view, [...(indices.get(view) ?? []), value]);
    };
    const seen = () =>
      app
        .root()
        .toJSON()
        .children.map(({ props }) => !props.style.opacity);
    /** Gives which views are seen in mid-morph, and which at rest. */
    async function morph(...icons) {
      for (const icon of icons) {
        await app.render([app.OmniIcon, { src: 1, icon, onMorphEnd: (each) => ended.push(each) }]);
        await app.React.act(async () => app.tick((now += 16)));
      }
      const during = seen();
      while (app.frames.size > 0) await app.React.act(async () => app.tick((now += 16)));
      return [during, seen()];
    }
    expect(await morph(Home)).toEqual([[false], [true]]);
    expect(await morph(Menu, Heart)).toEqual([[true, false], [true]]);
    expect(await morph(undefined)).toEqual([[true], [true]]);
    expect(await morph(Home)).toEqual([[true, false], [true]]);
    await app.React.act(async () => app.native.setReducedMotion(false));
    expect(await morph(Menu)).toEqual([[true], [true]]);
    expect(ended).toEqual([Home, Heart, undefined, Home, Menu]);
    // No view was asked for another icon once it could be seen, until motion was allowed again.
    expect([...indices.values()].map((each) => [...new Set(each)])).toEqual([
      [Home],
      [Menu, Heart],
      [Home, Menu],
    ]);
  });

  it.each(["@rive-app/react-native", "rive-react-native"])(
    "drive any file through %s",
    async (runtime) => {
      const app = await setUp(runtime, everything(), "--riv");
      const send = (app.native.send = vi.fn());
      const onEvent = vi.fn();
      let handle;
      const assets = { photo: { uri: "photo.png" }, Body: null };
      const onReady = (ready) => void (handle = ready);
      await app.render([app.RiveGraphic, { src: 1, artboard: "Main", assets, onReady, onEvent }]);
      handle.setInput("isOn", false);
      handle.setNestedInput("Card", "progress", 3);
      handle.fireNested("Card/Button", "tap");
      handle.setNestedText("Card", "caption", "Hi");
      handle.number("owner/age").set(7);
      handle.color("accent").set(0x80ff0001);
      expect(send.mock.calls).toEqual([
        ["input", "isOn", false, undefined],
        ["input", "progress", 3, "Card"],
        ["fire", "tap", undefined, "Card/Button"],
        ["text", "caption", "Hi", "Card"],
        ["property", "owner/age", 7],
        ["property", "accent", 0x80ff0001],
      ]);
      expect(app.native.props.stateMachineName).toBe("Controls");
      expect(Object.keys(app.native.assets)).toEqual([expect.stringMatching(/^photo-\d+$/)]);
      app.native.report({ name: "Pinged" });
      expect(onEvent.mock.calls).toEqual([[{ name: "Pinged", properties: {} }]]);
    },
  );
});
