/* global $, define, next, until */
import { beforeAll, expect, it } from "vitest";
import { bundle, openPage } from "../../support/browser.js";
import { sampleBytes } from "../../support/runtime.js";
import { describeTools, site } from "./site.js";

/** The elements are defined by `define()`, so that a test can act before that. */
const SCRIPT = `
window.until = async (check) => { while (!check()) await new Promise(requestAnimationFrame); };
window.define = async () => {
  const starter = await import("./generated/starter/element");
  starter.configureRuntime({ wasmUrl: "/rive.wasm" });
  return [starter, await import("./generated/studio/element")];
};
window.$ = (selector) => document.querySelector(selector);
window.next = (element, type) => new Promise((done) => element.addEventListener(type, done, { once: true }));
`;

describeTools(undefined, "<omni-icon>", () => {
  let built, open;
  beforeAll(async () => {
    built = await site({ target: "element" });
    const { app } = built;
    expect(app.run("--pack", "studio", "--sample", "--target", "element").stderr).toBe("");
    const script = await bundle(app, SCRIPT);
    const routes = { "/pack.riv": sampleBytes("starter"), "/studio.riv": sampleBytes("studio") };
    open = (body) => openPage(app, { script, body, routes });
  });

  it("reads names in any case, numbers and flags from attributes and properties", async () => {
    const page = await open();
    const seen = await page.evaluate(async () => {
      await define();
      const element = document.createElement("omni-icon-studio");
      const read = (name, ...texts) =>
        texts.map((text) => {
          element.setAttribute(name, text);
          return element[name];
        });
      const attributes = {
        icon: read("icon", "menu", "MENU", "Menu", "2", ""),
        colors: read("color", "sea-glass", "sea_glass", "seaGlass", "Sea Glass"),
        background: read("background", "0", "none"),
        gradient: read("gradient", "", "false", "true"),
      };
      element.removeAttribute("gradient");
      element.color = "blue";
      return { ...attributes, removed: element.gradient, color: element.color };
    });
    expect(seen).toEqual({
      icon: ["Menu", "Menu", "Menu", 2, undefined],
      colors: Array(4).fill("SeaGlass"),
      background: [0, "None"],
      gradient: [true, false, true],
      removed: undefined,
      color: "Blue",
    });
  });

  it("takes properties that were set before it was defined, over its attributes", async () => {
    const page = await open('<omni-icon icon="home" size="30"></omni-icon>');
    const seen = await page.evaluate(async () => {
      const element = Object.assign($("omni-icon"), { src: "/pack.riv", icon: "Heart", own: 1 });
      const events = [next(element, "load"), next(element, "morphend")];
      await define();
      const [load, first] = await Promise.all(events);
      element.setAttribute("icon", "menu");
      const second = await next(element, "morphend");
      const rive = load.detail === element.handle.rive;
      return [rive, first.detail, second.detail, element.own, element.offsetWidth];
    });
    expect(seen).toEqual([true, 7, 2, 1, 30]);
    expect(page.noise).toEqual([]);
  });

  it("keeps its instance when it is moved, and its icon when it is put back", async () => {
    const page = await open('<omni-icon src="/pack.riv" icon="home"></omni-icon><p>Text</p>');
    const seen = await page.evaluate(async () => {
      const element = $("omni-icon");
      await define();
      await element.handle.ready;
      const { handle } = element;
      $("p").append(element);
      element.show("Menu");
      const moved = [(await next(element, "morphend")).detail, element.handle === handle];
      element.remove();
      await until(() => !handle.rive);
      document.body.append(element);
      return [...moved, (await next(element, "morphend")).detail];
    });
    expect(seen).toEqual([2, true, 2]);
    expect(page.noise).toEqual([]);
  });

  it("logs an error unless a listener prevents that, and is quiet while it is empty", async () => {
    const page = await open('<omni-icon></omni-icon><omni-icon src="/pack.riv"></omni-icon>');
    const heard = await page.evaluate(async () => {
      await define();
      const element = $("omni-icon[src]");
      await element.handle.ready;
      element.setAttribute("icon", "logged");
      await next(element, "error");
      element.addEventListener("error", (event) => event.preventDefault());
      element.setAttribute("icon", "handled");
      return (await next(element, "error")).detail.message;
    });
    expect(heard).toMatch(/Invalid icon: "?handled.*Menu/);
    expect(page.noise).toEqual([expect.stringContaining("logged")]);
  });

  it("gives each of two packs its own tag and defaults, and omni-icon to the first", async () => {
    const page = await open(`
      <omni-icon icon="heart"></omni-icon>
      <omni-icon-starter icon="menu"></omni-icon-starter>
      <omni-icon-studio></omni-icon-studio>`);
    const seen = await page.evaluate(async () => {
      const all = [...document.querySelectorAll("body > :not(script)")];
      // The defaults come late here, after the icons have found that they lack a src.
      for (const each of all) each.addEventListener("error", (event) => event.preventDefault());
      const [starter, studio] = await define();
      starter.setOmniIconDefaults({ src: "/pack.riv" });
      studio.setOmniIconDefaults({ src: "/studio.riv" });
      all[2].icon = 50;
      const ends = await Promise.all(all.map((each) => next(each, "morphend")));
      return [
        ends.map(({ detail }) => detail),
        all.map((each) => each instanceof starter.OmniIcon),
      ];
    });
    expect(seen).toEqual([
      [7, 2, 50],
      [true, true, false],
    ]);
    expect(page.noise).toEqual([]);
  });

  it("can be imported on a server", async () => {
    const printed = await built.serverRun(`
      import { RivePlayer } from "./generated/everything/element";
      import { OmniIcon, setOmniIconDefaults } from "./generated/starter/element";
      setOmniIconDefaults({ src: "/pack.riv" });
      console.log(typeof OmniIcon, typeof RivePlayer);`);
    expect(printed).toBe("function function\n");
  });
});
