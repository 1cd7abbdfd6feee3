/* global Icon, attachIcon, input, opens, own, rive, start */
import { beforeAll, expect, it } from "vitest";
import { buildPack, everything } from "../../fixtures/index.js";
import { describeBrowser } from "../../support/browser.js";
import { site } from "./page.js";

describeBrowser("attachIcon", () => {
  let open;
  beforeAll(async () => void (open = await site()));

  /** A page with an instance of the app's own, as `own`. */
  async function withInstance(routes) {
    const page = await open({ routes });
    await page.evaluate(() => {
      window.opens = [];
      window.start = (options) => {
        rive.Rive.suppressDeprecationWarnings = ["state-change-events", "state-machine-inputs"];
        window.own = new rive.Rive({
          canvas: document.querySelector("canvas"),
          src: "/pack.riv",
          stateMachine: "StateMachine",
          autoplay: true,
          enableRiveAssetCDN: false,
          onStateChange: ({ data }) =>
            opens.push(...data.filter((state) => state.endsWith("_open"))),
          ...options,
        });
        return new Promise((loaded) => own.on("load", loaded));
      };
      window.input = (name) =>
        own.stateMachineInputs("StateMachine").find((each) => each.name === name);
    });
    return page;
  }

  it("drives an instance that is still loading", async () => {
    const page = await withInstance();
    const result = await page.evaluate(async () => {
      start();
      const icon = attachIcon(own, { icon: Icon.Menu });
      await icon.ready;
      await icon.settled();
      return [opens, icon.rive === own];
    });
    expect(result).toEqual([["menu_open"], true]);
    expect(page.noise).toEqual([]);
  });

  it("takes over one in use as it is, and leaves it running when destroyed", async () => {
    const page = await withInstance();
    const result = await page.evaluate(async () => {
      await start();
      input("IconIndex").value = 4;
      input("ColorStyle").value = 9;
      await frames(2);
      const icon = attachIcon(own);
      const found = icon.icon;
      icon.show(Icon.Heart);
      await icon.settled();
      icon.destroy();
      icon.show(Icon.Home);
      return [found, opens, input("ColorStyle").value, input("IconIndex").value, own.isPlaying];
    });
    expect(result).toEqual([4, ["add_open", "heart_open"], 9, 7, true]);
  });

  it("restores the icon after a reset, and survives a cleanup", async () => {
    const page = await withInstance();
    const result = await page.evaluate(async () => {
      await start();
      const icon = attachIcon(own, { icon: Icon.Menu });
      await icon.settled();
      own.reset({ stateMachine: "StateMachine", autoplay: true });
      await frames(3);
      await icon.settled();
      own.cleanup();
      icon.show(Icon.Add);
      return opens;
    });
    expect(result).toEqual(["menu_open", "menu_open"]);
    expect(page.noise).toEqual([]);
  });

  it("ends a morph on an instance that sleeps when nothing moves", async () => {
    const page = await withInstance({
      "/pack.riv": buildPack({ ambient: false, animationName: ({ usual }) => `${usual}2` }),
    });
    const icon = await page.evaluate(async () => {
      await start({ enableSettling: true });
      const icon = attachIcon(own, { icon: Icon.Menu });
      await icon.settled();
      return icon.icon;
    });
    expect(icon).toBe(2);
    expect(page.noise).toEqual([expect.stringMatching(/differs from the omnifx_starter\.riv/)]);
  });

  it("rejects ready for an instance of another file", async () => {
    const page = await withInstance({ "/pack.riv": everything() });
    const message = await page.evaluate(async () => {
      await start({ stateMachine: undefined });
      return attachIcon(own).ready.catch((error) => error.message);
    });
    expect(message).toMatch(/lacks the inputs IconIndex.*Give the instance omnifx_starter\.riv/);
  });
});
