/* global mountPlayer, until */
import { expect, it } from "vitest";
import { everything } from "../../fixtures/index.js";
import { complaints } from "./site.js";

const MAIN = { src: "/everything.riv", assets: false };

/** What every framework's `RivePlayer` does. `open` opens a page with its harness. */
export function playerBehaviour(open) {
  it("applies fit and alignment to the same player, and reports its first state", async () => {
    const result = await (
      await open()
    ).evaluate(async () => {
      const states = [];
      const props = {
        src: "/everything.riv",
        assets: false,
        onState: (state) => states.push(state),
      };
      const view = mountPlayer(props);
      await until(() => view.player());
      await view.update({ ...props, fit: "cover", alignment: "topLeft" });
      await frames(3);
      const { fit, alignment } = view.player().rive.layout;
      return [view.log.loads, fit, alignment, states.filter((state) => state === "level_medium")];
    });
    expect(result).toEqual([1, "cover", "topLeft", ["level_medium"]]);
  });

  it("loads a player again once the browser is online", async () => {
    let isDown = true;
    const page = await open({
      routes: { "/flaky.riv": () => (isDown ? undefined : everything()) },
    });
    await page.evaluate(() => {
      window.view = mountPlayer({ src: "/flaky.riv", assets: false });
      return until(() => window.view.log.errors.length);
    });
    isDown = false;
    const score = await page.evaluate(async () => {
      dispatchEvent(new Event("online"));
      await until(() => window.view.player());
      return window.view.player().data.get("score");
    });
    expect(score).toBe(42);
  });

  it("gives a player the values that change, and leaves it the others", async () => {
    const page = await open();
    const seen = await page.evaluate(async (main) => {
      const heard = [];
      const props = (level, name, more) => ({
        ...main,
        src: new URL(main.src, location.href),
        globals: { Theme: "Dark" },
        inputs: { level, speed: 7 },
        text: { headline: `Level ${level}` },
        data: { score: 5, owner: { name } },
        onEvent: (event) => heard.push([level, event.name, event.properties.sku]),
        onState: (state) => heard.push(state),
        ...more,
      });
      const view = mountPlayer(props(2, "First"));
      await frames(0);
      const sizeBefore = view.size();
      await view.update(props(1, "While loading"));
      await until(view.player);
      const { inputs, text, data } = view.player();
      const look = () => [
        ...[inputs.get("level"), inputs.get("speed"), text.get("headline")],
        ...[data.get("score"), data.get("owner/name")],
      ];
      const looks = [look()];
      inputs.set("speed", 9);
      data.set("score", 6);
      await view.update(props(3, "Last"));
      looks.push(look());
      inputs.fire("buy");
      await until(() => heard.includes("level_high") && heard.some(Array.isArray));
      await view.update(props(3, "Last", { paused: true }));
      await frames(2);
      const paused = [view.player().paused, await view.drawnIn(3)];
      const sizes = [sizeBefore, view.size()];
      return { looks, events: heard.filter(Array.isArray), paused, sizes, ...view.log };
    }, MAIN);
    expect(seen).toMatchObject({
      looks: [
        [1, 7, "Level 1", 5, "While loading"],
        [3, 9, "Level 3", 6, "Last"],
      ],
      events: [[3, "Purchased", "A-1"]],
      paused: [true, 0],
      sizes: [
        [200, 200],
        [200, 200],
      ],
      loads: 1,
      errors: [],
    });
    expect(complaints(page)).toEqual([]);
  });

  it("makes a new player for another artboard or src, and reports errors", async () => {
    const page = await open();
    const seen = await page.evaluate(async (main) => {
      const early = mountPlayer(main);
      await frames(0);
      await early.unmount();
      const view = mountPlayer({ ...main, inputs: { level: "high" } });
      await until(() => view.log.errors.length === 1);
      await view.update({ ...main, inputs: { level: 1 } });
      await until(view.player);
      await view.update({ ...main, inputs: { wrong: 1, level: 3 } });
      const level = view.player().inputs.get("level");
      await view.update({ ...main, artboard: "Card" });
      await until(() => view.player()?.artboard === "Card");
      const size = view.size();
      await view.update({ ...main, src: "/missing.riv" });
      await until(() => view.log.errors.length === 3);
      const none = view.player() === undefined;
      await view.update({ ...main, src: "/other-everything.riv" });
      await until(view.player);
      const { rive } = view.player();
      await view.unmount();
      await frames(1);
      return { early: early.log, ...view.log, level, size, none, freed: !rive.activeArtboard };
    }, MAIN);
    expect(seen).toMatchObject({
      early: { loads: 0, errors: [] },
      errors: [
        expect.stringContaining('Invalid value for level: "high"'),
        expect.stringContaining('Invalid input: "wrong"'),
        expect.stringContaining("HTTP 404"),
      ],
      ...{ loads: 3, level: 3, size: [50, 50], none: true, freed: true },
    });
    expect(complaints(page)).toEqual([expect.stringContaining("404")]);
  });
}
