// View models over time, on stand-ins that bind late, sleep and drop listeners as devices do.
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { afterEach, describe, expect, it, vi } from "vitest";
import { everything } from "../../fixtures/index.js";
import { describeWith } from "../../support/tools.js";
import { present, setUp } from "./react-native-app.js";

const NITRO = "@rive-app/react-native";
const MAIN = { src: 1, artboard: "Main", assets: false };

async function collectGarbage() {
  setFlagsFromString("--expose-gc");
  // An object that a WeakRef was made for lasts until the present task ends.
  await new Promise((resolve) => setTimeout(resolve));
  runInNewContext("gc")();
}

async function open(runtime) {
  const app = await setUp(runtime, everything(), "--riv");
  let main;
  await app.render([app.RiveGraphic, { ...MAIN, onReady: (handle) => void (main = handle) }]);
  return { ...app, main };
}

describeWith("React Native", present, "React Native's view models", () => {
  afterEach(() => vi.unstubAllGlobals().useRealTimers());

  describe.each([NITRO, "rive-react-native"])("through %s", (runtime) => {
    it("keep listeners through a garbage collection, until they are stopped", async () => {
      const { main, native } = await open(runtime);
      const heard = [];
      main.number("score").subscribe((score) => heard.push(score));
      main.trigger("refresh").subscribe(() => heard.push("refresh"));
      const stop = main.string("title").subscribe((title) => heard.push(title));
      await collectGarbage();
      stop();
      for (const path of ["score", "refresh", "title"]) native.change(path, 4);
      expect(heard).toEqual([4, "refresh"]);
    });

    it("give a colour as an unsigned number", async () => {
      const { main, native } = await open(runtime);
      const heard = [];
      main.color("accent").subscribe((color) => heard.push(color));
      native.change("accent", 0xffff0000 | 0);
      expect([...heard, await main.color("accent").get()]).toEqual([0xffff0000, 0xffff0000]);
    });

    it("read a value, with or without a listener on it", async () => {
      const { main, native } = await open(runtime);
      native.values.set("score", 1);
      expect(await main.number("score").get()).toBe(1);
      expect(native.subscriptions.size).toBe(0);
      main.number("score").subscribe(() => {});
      main.number("score").set(2);
      expect(await main.property("score").get()).toBe(2);
      expect(() => main.property("scroe")).toThrow('no value "scroe"');
    });

    it("wake a machine at rest for each change", async () => {
      const { main, native } = await open(runtime);
      const changes = [() => main.enum("mood").set("happy"), () => main.trigger("refresh").fire()];
      if (runtime === NITRO) {
        changes.push(
          () => main.list("items").addInstanceAsync({}),
          () => main.image("avatar").set(undefined),
          () => main.artboard("badge").set(undefined),
        );
      }
      for (const change of changes) {
        native.isAwake = false;
        await change();
        expect(native.isAwake, String(change)).toBe(true);
      }
    });

    it("hold a property as state, and follow a trigger", async () => {
      const app = await setUp(runtime, everything(), "--riv");
      const { act, createElement } = app.React;
      const onRefresh = vi.fn();
      let seen;
      function Dashboard() {
        const [main, onReady] = app.useHandle();
        const [score, setScore] = app.useProperty(main, "score");
        seen = { score, setScore, refresh: app.useTrigger(main, "refresh", onRefresh) };
        return createElement(app.RiveGraphic, { ...MAIN, onReady });
      }
      app.native.values.set("score", 1);
      await app.render([Dashboard]);
      expect(seen.score).toBe(1);
      await act(async () => [1, 2].forEach(() => seen.setScore((score) => score + 1)));
      expect([seen.score, app.native.values.get("score")]).toEqual([3, 3]);
      await collectGarbage();
      await act(async () => app.native.change("score", 9));
      expect(seen.score).toBe(9);
      seen.refresh();
      expect(onRefresh).toHaveBeenCalledOnce();
      await app.render();
      expect(app.native.subscriptions.size).toBe(0);
    });
  });

  it("keep a list's listener through a garbage collection", async () => {
    const { main, native } = await open(NITRO);
    const listener = vi.fn();
    main.list("items").addListener(listener);
    await collectGarbage();
    native.change("items");
    expect(listener).toHaveBeenCalledOnce();
  });

  it.each([
    [50, []],
    [Infinity, [expect.stringContaining("has bound no view model instance")]],
  ])("wait for an instance that is bound after %s ms", async (bindsAfter, expected) => {
    const app = await setUp(NITRO, everything(), "--riv");
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] });
    app.native.bindsAfter = bindsAfter;
    const errors = new Set();
    const onReady = vi.fn((main) => main.number("score").set(1));
    const onError = ({ message }) => errors.add(message);
    await app.render([app.RiveGraphic, { ...MAIN, onReady, onError }]);
    expect(onReady).not.toHaveBeenCalled();
    await app.React.act(async () => vi.advanceTimersByTime(6000));
    expect(onReady).toHaveBeenCalledOnce();
    expect([...errors]).toEqual(expected);
  });

  it("work on the new backend, which refuses only inputs, text runs and events", async () => {
    const { main, native } = await open(NITRO);
    native.backend = "experimental";
    main.number("score").set(5);
    expect(await main.number("score").get()).toBe(5);
    expect(() => main.setText("headline", "")).toThrow("USE_RIVE_LEGACY=true");
  });
});
