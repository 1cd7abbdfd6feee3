/* global goesStill, icon, mountIcon, until */
import { expect, it } from "vitest";

const HOME = { src: "/pack.riv", icon: "Home" };

/** What every framework's `OmniIcon` does. `open` opens a page with its harness. */
export function iconBehaviour(open) {
  it.each([
    ["flex-direction:column", "margin-right:8px", [48, 48]],
    ["height:200px", "margin-right:8px", [48, 48]],
    ["", "margin-right:8px", [48, 48]],
    ["flex-direction:column;align-items:center", "width:32px;height:32px", [32, 32]],
  ])("keeps its size in a flex box with %j, under a class with %j", async (parent, own, size) => {
    const body = `<style>body > div { display:flex; width:300px; ${parent} } .own { ${own} }
      body > div::after { content: "${"A long label. ".repeat(20)}" }</style>`;
    const page = await open({ body });
    const result = await page.evaluate(async () => {
      const view = mountIcon({ src: "/pack.riv", icon: "Home", class: "own" });
      await view.rested();
      return [view.size(), view.host().offsetLeft > 100];
    });
    expect(result).toEqual([size, parent.includes("center")]);
  });

  it("sets Hover from the prop hovered", async () => {
    const values = await (
      await open()
    ).evaluate(async () => {
      const props = { src: "/pack.riv", icon: "Home", hover: "Scale" };
      const view = mountIcon({ ...props, hovered: true });
      await view.rested();
      const before = view.input("Hover");
      await view.update({ ...props, hovered: false });
      await frames(2);
      return [before, view.input("Hover"), view.canvas().hasAttribute("hovered")];
    });
    expect(values).toEqual([true, false, false]);
  });

  it("morphs for a new icon, hides without one, and never replays for a re-render", async () => {
    const page = await open();
    const seen = await page.evaluate(async () => {
      const props = (more) => ({ src: new URL("/pack.riv", location.href), ...more });
      const icon = mountIcon(props({ icon: "Home" }));
      await icon.rested();
      for (let count = 0; count < 3; count++) await icon.update(props({ icon: "Home" }));
      const replayed = icon.handle().morphing;
      await icon.update(props({ icon: "Close" }));
      await icon.update(props({ icon: 2, onMorphEnd: () => icon.log.ends.push("latest") }));
      await icon.rested();
      await icon.update(props());
      await icon.rested();
      return { replayed, ...icon.log, index: icon.input("IconIndex") };
    });
    expect(seen).toMatchObject({
      replayed: false,
      loads: 1,
      opens: ["home_open", "menu_open"],
      ends: [1, "latest", "hidden"],
      index: 0,
    });
    expect(page.requests.filter((path) => /\.(riv|wasm)$/.test(path)).sort()).toEqual([
      "/pack.riv",
      "/rive.wasm",
    ]);
    expect([...page.noise, ...page.outside]).toEqual([]);
  });

  it("lays props over defaults, and returns a removed one to its default", async () => {
    const page = await open({ body: "<style>.wide { width: 70px; height: 70px }</style>" });
    const seen = await page.evaluate(async () => {
      const defaults = { src: "/pack.riv", color: 3, gradient: true, size: 32 };
      const icon = mountIcon({ icon: "Home", color: 5, background: 2, disabled: true }, defaults);
      const look = () => [
        ...["ColorStyle", "BackgroundStyle", "GradientFill", "DisabledState"].map(icon.input),
        ...icon.size(),
      ];
      await until(() => icon.log.loads);
      const looks = [look()];
      for (const [props, next] of [
        [{ color: undefined, size: "4em" }, defaults],
        [{ gradient: false }, { ...defaults, color: 4 }],
        [{}, { src: "/pack.riv" }],
        [{ class: "wide" }, { src: "/pack.riv" }],
        [{ class: "unsized" }, { src: "/pack.riv" }],
      ]) {
        await icon.update({ icon: "Home", ...props }, next);
        await frames(2);
        looks.push(look());
      }
      return { looks, loads: icon.log.loads };
    });
    expect(seen.looks).toEqual([
      [5, 2, 1, 1, 32, 32],
      [3, 0, 1, 0, 64, 64],
      [4, 0, 0, 0, 32, 32],
      [1, 0, 0, 0, 48, 48],
      [1, 0, 0, 0, 70, 70],
      [1, 0, 0, 0, 48, 48],
    ]);
    expect(seen.loads).toBe(1);
    expect(page.noise).toEqual([]);
  });

  it("obeys its ref, before load too, and keeps that icon for a new src", async () => {
    const page = await open();
    const seen = await page.evaluate(async (home) => {
      const icon = mountIcon(home);
      icon.ref().show("Menu");
      await icon.rested();
      // The element has no props to be rendered with again.
      const again = icon.ref() instanceof Element ? { icon: icon.ref().icon } : {};
      await icon.update({ ...home, ...again });
      icon.ref().replay();
      await icon.rested();
      const old = icon.handle();
      await icon.update({ ...home, ...again, src: "/other.riv" });
      await icon.rested();
      const { data } = icon.canvas().getContext("2d").getImageData(0, 0, 48, 48);
      icon.ref().hide();
      const drawn = data.some((byte) => byte > 0);
      return { ...icon.log, drawn, freed: !old.rive, hidden: icon.handle().icon === undefined };
    }, HOME);
    expect(seen).toMatchObject({ loads: 2, drawn: true, freed: true, hidden: true });
    expect(seen.opens).toEqual(["menu_open", "menu_open", "menu_open"]);
    expect(page.noise).toEqual([]);
  });

  it("can be unmounted in mid-load, mounted again, and unmounted for good", async () => {
    const page = await open();
    const seen = await page.evaluate(async (home) => {
      const realFetch = fetch;
      let release;
      window.fetch = async (url, ...rest) => {
        if (url === home.src) await new Promise((done) => (release = done));
        return realFetch(url, ...rest);
      };
      const first = mountIcon(home);
      await until(() => release);
      await first.unmount();
      const second = mountIcon(home);
      release();
      await second.rested();
      const running = await second.drawnIn(3);
      await second.unmount();
      return { first: first.log, opens: second.log.opens, running, after: await second.drawnIn(3) };
    }, HOME);
    expect(seen).toMatchObject({ first: { loads: 0, errors: [] }, opens: ["home_open"], after: 0 });
    expect(seen.running).toBeGreaterThan(0);
    expect(page.noise).toEqual([]);
  });

  it("reports each error once, to onError or else the console, and recovers", async () => {
    const page = await open();
    const seen = await page.evaluate(async (home) => {
      const icon = mountIcon({ icon: "Home" });
      await icon.update({ icon: "Home" });
      await icon.update({ ...home, icon: "Rocket" });
      await icon.update({ ...home, src: "/missing.riv" });
      await until(() => icon.log.errors.length === 3);
      await icon.update(home);
      await until(() => icon.log.loads);
      for (let count = 0; count < 2; count++) await icon.update({ ...home, icon: 2, color: 99 });
      await icon.update({ ...home, icon: 8, color: 2, onError: undefined });
      return {
        errors: icon.log.errors,
        shown: icon.handle().icon,
        color: icon.input("ColorStyle"),
      };
    }, HOME);
    expect(seen).toEqual({
      errors: [
        expect.stringContaining("omnifx_starter.riv"),
        expect.stringContaining('Invalid icon: "Rocket"'),
        "Could not load /missing.riv: HTTP 404",
        expect.stringContaining("Invalid color: 99"),
      ],
      shown: 2,
      color: 2,
    });
    expect(page.noise).toEqual([
      expect.stringContaining("404"),
      expect.stringContaining("Invalid icon: 8"),
    ]);
  });

  it("is a named image with a label, hidden without, and passes other attributes on", async () => {
    const page = await open();
    await page.evaluate(async (home) => {
      window.icon = mountIcon({ ...home, label: "Go home", "data-test": "kept" });
      await until(() => icon.log.loads);
    }, HOME);
    const tree = () => page.locator("body").ariaSnapshot();
    expect(await tree()).toBe('- img "Go home"');
    expect(await page.locator("[data-test=kept]").count()).toBe(1);
    await page.evaluate((home) => icon.update(home), HOME);
    expect(await page.locator("canvas").getAttribute("aria-hidden")).toBe("true");
    await page.evaluate((home) => icon.update({ ...home, label: "Start" }), HOME);
    expect(await tree()).toBe('- img "Start"');
    expect(page.noise).toEqual([]);
  });

  it("costs nothing off screen, frozen or under reduced motion, and still changes", async () => {
    const page = await open({ body: '<div style="height:5000px"></div>' });
    const seen = await page.evaluate(async (home) => {
      window.icon = mountIcon({ ...home, hover: "Wake" });
      window.goesStill = async () => {
        for (let left = 100; left > 0; left--) if ((await icon.drawnIn(5)) === 0) return true;
        return false;
      };
      await frames(5);
      const early = icon.log.loads;
      icon.host().scrollIntoView();
      await icon.rested();
      scrollTo(0, 0);
      const away = await goesStill();
      await icon.update({ ...home, icon: "Menu", freeze: true });
      icon.host().scrollIntoView();
      await icon.rested();
      const frozen = await goesStill();
      await icon.update({ ...home, icon: "Menu", hover: "Wake" });
      return { early, away, frozen, thawed: (await icon.drawnIn(5)) > 0 };
    }, HOME);
    expect(seen).toEqual({ early: 0, away: true, frozen: true, thawed: true });
    await page.emulateMedia({ reducedMotion: "reduce" });
    const reduced = await page.evaluate(async (home) => {
      await icon.update({ ...home, icon: "Heart", hover: "Wake" });
      await icon.rested();
      return [await goesStill(), icon.input("HoverStyle"), icon.log.opens];
    }, HOME);
    expect(reduced).toEqual([true, 0, ["home_open", "menu_open", "heart_open"]]);
    expect(page.noise).toEqual([]);
  });
}
