/* global attachIcon, icon, mount, rive */
import { beforeAll, expect, it } from "vitest";
import { describeBrowser } from "../../support/browser.js";
import { sampleBytes } from "../../support/runtime.js";
import { CANVAS, site } from "./page.js";

describeBrowser("An icon after a failure", () => {
  let open;
  beforeAll(async () => void (open = await site()));

  /** A page whose icon has failed, since the first `failures` requests for the pack do. */
  async function failing(failures) {
    const routes = { "/flaky.riv": () => (failures-- > 0 ? undefined : sampleBytes("starter")) };
    const page = await open({ routes });
    await page.evaluate(async () => {
      window.errors = [];
      window.icon = mount({
        src: "/flaky.riv",
        onError: ({ message }) => window.errors.push(message),
      });
      await icon.ready.catch(() => {});
    });
    return page;
  }

  it.each([
    ["the browser is online", () => dispatchEvent(new Event("online"))],
    ["the icon changes", () => icon.show("Menu")],
    ["the style changes", () => icon.set({ color: "Red" })],
    [
      "another icon loads the pack",
      () =>
        void mount(
          { src: "/flaky.riv" },
          document.body.appendChild(document.createElement("canvas")),
        ),
    ],
  ])("loads again once %s", async (_, reason) => {
    const page = await failing(1);
    await page.evaluate(reason);
    await page.waitForFunction(() => icon.rive && !icon.morphing);
    expect(await page.evaluate(() => icon.ready.then(() => icon.log.inked()))).toBeGreaterThan(100);
  });

  it("gives up after five attempts, and reports the cause once", async () => {
    const page = await failing(Infinity);
    const errors = await page.evaluate(async () => {
      icon.set({ color: "Blue" });
      for (let count = 0; count < 12; count++)
        await (dispatchEvent(new Event("online")), frames(8));
      await icon.settled();
      return window.errors;
    });
    expect(errors).toEqual(["Could not load /flaky.riv: HTTP 404"]);
    expect(page.requests.filter((path) => path === "/flaky.riv")).toHaveLength(5);
  });

  it.each(["onMorphEnd", "onLoad", "rive.onAdvance"])("goes on when %s throws", async (name) => {
    const page = await open();
    const shown = await page.evaluate(async (path) => {
      let hasThrown = false;
      function throwOnce() {
        if (hasThrown) return;
        hasThrown = true;
        throw new Error("The app's own.");
      }
      const icon = mount(
        path.split(".").reduceRight((inner, key) => ({ [key]: inner }), throwOnce),
      );
      await icon.settled();
      const home = icon.log.inked();
      icon.show("Heart");
      await icon.settled();
      return icon.log.inked() > 0 && icon.log.inked() !== home;
    }, name);
    expect([shown, page.noise]).toEqual([true, ["The app's own."]]);
  });

  it.each([
    [{ src: "/missing.riv" }, /HTTP 404/],
    [{ src: "/index.html" }, /could not be parsed/],
    [{ src: "/pack.riv", artboard: "Other" }, /lacks its artboard/],
  ])(
    "attachIcon rejects for an instance of %j, which has failed already",
    async (options, cause) => {
      const message = await (
        await open()
      ).evaluate(async (given) => {
        const instance = await new Promise((failed) => {
          const made = new rive.Rive({
            canvas: document.querySelector("canvas"),
            ...given,
            onLoadError: () => failed(made),
          });
        });
        await frames(2);
        return attachIcon(instance).ready.catch(String);
      }, options);
      expect(message).toMatch(cause);
    },
  );

  it("is printed from below the fold, once the pack has loaded", async () => {
    const page = await open({ body: `${CANVAS}<div style="height:5000px"></div>${CANVAS}` });
    await page.evaluate(async () => {
      window.icon = mount({}, document.querySelectorAll("canvas")[1]);
      await mount().settled();
      // This listener comes after the icon's, and the picture is taken after both.
      addEventListener("beforeprint", () => (window.printed = icon.log.inked()));
    });
    await page.pdf();
    expect(await page.evaluate(() => window.printed)).toBeGreaterThan(100);
  });
});
