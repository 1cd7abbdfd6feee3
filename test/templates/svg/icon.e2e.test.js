/* global createIcon, icon, ink, mount, stillUrl, svg */
import fs from "node:fs";
import { beforeAll, expect, it } from "vitest";
import { describeBrowser, openPage } from "../../support/browser.js";
import { FEW, site, SVG, svgApp } from "./site.js";

describeBrowser("An SVG icon", () => {
  let open;
  beforeAll(async () => {
    ({ open } = await site());
  });

  it("is there at once, in the colour of the text, and asks for nothing", async () => {
    const page = await open({ body: `<p style="color: rgb(1, 2, 3)">${SVG}</p>` });
    const result = await page.evaluate(() => {
      mount({ icon: "Menu" });
      return [getComputedStyle(ink()).stroke, icon.morphing, svg.dataset.icon, svg.ariaHidden];
    });
    expect(result).toEqual(["rgb(1, 2, 3)", false, "Menu", "true"]);
    expect(page.requests.filter((path) => path !== "/favicon.ico")).toEqual(["/", "/main.js"]);
  });

  it("takes a CSS colour or one of the pack's, and blends between them", async () => {
    const page = await open({ body: `<p style="--brand: rgb(0, 200, 0)">${SVG}</p>` });
    const seen = await page.evaluate(async () => {
      const stroke = () => getComputedStyle(ink()).stroke;
      mount({ icon: "Menu", color: "#c80000" });
      const all = [stroke()];
      icon.set({ color: "var(--brand)" });
      await frames(10);
      all.push(stroke());
      await frames(50);
      all.push(stroke());
      icon.set({ color: "Blue" });
      await frames(60);
      return [...all, stroke()];
    });
    const [red, green] = seen[1].match(/[\d.]+/g).map(Number);
    expect(Math.min(red, green)).toBeGreaterThan(0.02);
    expect(seen).toEqual(["rgb(200, 0, 0)", seen[1], "rgb(0, 200, 0)", "rgb(43, 123, 234)"]);
  });

  it("refuses wrong values whole, and names the right ones", async () => {
    const page = await open();
    const errors = await page.evaluate(() => {
      const before = mount({ icon: "Menu" }) && svg.innerHTML;
      const calls = [
        () => icon.show("Home"),
        () => icon.set({ disabled: true, color: "Bleu" }),
        () => icon.set({ color: "bleu" }),
        () => icon.set({ color: "url(#other)" }),
        () => icon.set({ colour: "red" }),
        () => createIcon(document.createElement("canvas")),
      ];
      const messages = calls.map((call) => {
        try {
          return call();
        } catch (error) {
          return error.message;
        }
      });
      return frames(20).then(() => [...messages, svg.innerHTML === before]);
    });
    expect(errors).toEqual([
      'Invalid icon: "Home". Use one of Menu (2), Cross (3), Heart (7).',
      expect.stringMatching(/^Invalid color: "Bleu"\. Use one of .*Blue.*, or a CSS colour\.$/),
      expect.stringContaining('Invalid color: "bleu"'),
      expect.stringContaining("Invalid color"),
      expect.stringContaining('Invalid style: "colour"'),
      "The SVG renderer draws in an <svg>, and was given a <canvas>.",
      true,
    ]);
  });

  it("hides, shows and replays, and reports each end once", async () => {
    const page = await open();
    const log = await page.evaluate(async () => {
      const log = [];
      mount({ icon: "Menu", onMorphEnd: (shown) => log.push(shown ?? "hidden") });
      await icon.ready;
      const atRest = ink().getAttribute("d");
      for (const call of [icon.replay, icon.hide, () => icon.show("Menu")]) {
        call();
        await frames(4);
        log.push(ink()?.getAttribute("d") === atRest ? "still" : "changed");
        await icon.settled();
        log.push(svg.dataset.icon);
      }
      icon.show("Menu");
      return [...log, icon.morphing, ink().getAttribute("d") === atRest];
    });
    // prettier-ignore
    expect(log).toEqual([
      2, "changed", 2, "Menu", "hidden", "changed", undefined, "changed", 2, "Menu", false, true,
    ]);
  });

  it("asks for no frames at rest, not even under a hover that holds still", async () => {
    const page = await open();
    const counts = await page.evaluate(async () => {
      const request = requestAnimationFrame;
      let count = 0;
      window.requestAnimationFrame = (callback) => (count++, request(callback));
      const countAfter = async (call) => {
        call();
        for (let left = 60; left > 0; left--) await new Promise(request);
        count = 0;
        for (let left = 10; left > 0; left--) await new Promise(request);
        return count;
      };
      return [
        await countAfter(() => mount({ icon: "Menu", hover: "Scale" })),
        await countAfter(() => icon.show("Heart")),
        await countAfter(() => icon.set({ hovered: true, gradient: true })),
        await countAfter(() => icon.set({ hover: "Heartbeat" })),
        await countAfter(() => icon.set({ freeze: true })),
        await countAfter(() => (icon.set({ freeze: false }), icon.destroy())),
      ];
    });
    expect(counts).toEqual([0, 0, 0, 10, 0, 0]);
  });

  it.each([
    ["icon", "#icon", true],
    ["icon", "span", false],
    ["parent", "span", true],
  ])("with hoverOn %s and the pointer on %s, hovers: %s", async (hoverOn, selector, grows) => {
    const page = await open({ body: `<button>${SVG}<span>Menu</span></button>` });
    await page.evaluate((on) => void mount({ icon: "Menu", hover: "Scale", hoverOn: on }), hoverOn);
    const width = () => page.evaluate(() => frames(20).then(() => ink().getBBox().width));
    const atRest = await width();
    await page.hover(selector);
    expect((await width()) / atRest).toBeCloseTo(grows ? 1.18 : 1, 1);
    await page.mouse.move(500, 500);
    expect(await width()).toBe(atRest);
  });

  it("swaps at once under reduced motion, and has no hover", async () => {
    const page = await open({ context: { reducedMotion: "reduce" } });
    const result = await page.evaluate(async () => {
      const plain = document.body.appendChild(svg.cloneNode());
      mount({ icon: "Heart", color: "Red" }, plain);
      const ends = [];
      mount({ icon: "Menu", hover: "Scale", hovered: true, onMorphEnd: (each) => ends.push(each) });
      await icon.ready;
      icon.show("Heart");
      icon.set({ color: "Red" });
      const atOnce = [svg.innerHTML === plain.innerHTML, icon.morphing];
      await frames(10);
      return [...atOnce, svg.innerHTML === plain.innerHTML, ends];
    });
    expect(result).toEqual([true, false, true, [2, 7]]);
  });

  it("takes the colour of the text in a high-contrast theme, and its own again after it", async () => {
    const page = await open({ context: { forcedColors: "active", colorScheme: "dark" } });
    await page.evaluate(
      () => void mount({ icon: "Menu", color: "#000", background: 1, gradient: true }),
    );
    const paints = () =>
      page.evaluate(async () => {
        await frames(3);
        return [getComputedStyle(ink()).stroke, svg.querySelectorAll(":scope > path").length];
      });
    expect(await paints()).toEqual(["rgb(255, 255, 255)", 1]);
    await page.emulateMedia({ forcedColors: "none" });
    expect(await paints()).toEqual(["rgb(0, 0, 0)", 3]);
  });

  it("is labelled, sized by default, and has ids of its own", async () => {
    const page = await open({ body: "<svg></svg><svg></svg>" });
    const ids = await page.evaluate(() => {
      for (const each of document.querySelectorAll("svg")) mount({ icon: 2, gradient: true }, each);
      icon.set({ label: "Open" });
      return [...document.querySelectorAll("[id]")].map(({ id }) => id);
    });
    expect(new Set(ids).size).toBe(2);
    expect(await page.getByRole("img", { name: "Open" }).boundingBox()).toMatchObject({
      width: 48,
      height: 48,
    });
  });

  it("draws itself again after the page is morphed to the server's markup", async () => {
    const page = await open({ body: "<svg></svg>" });
    const [before, after] = await page.evaluate(async () => {
      mount({ icon: "Menu", label: "Menu" });
      const look = () => [svg.innerHTML, svg.dataset.icon, svg.ariaLabel, svg.clientWidth];
      const first = look();
      svg.replaceChildren();
      for (const name of svg.getAttributeNames()) svg.removeAttribute(name);
      await frames(1);
      return [first, look()];
    });
    expect(after).toEqual(before);
  });

  it("goes on when another icon's callback throws", async () => {
    const page = await open({ body: SVG + SVG });
    const isDone = await page.evaluate(async () => {
      const [first, second] = document.querySelectorAll("svg");
      const onMorphEnd = (shown) => {
        if (shown === 7) throw new Error("From the app");
      };
      mount({ icon: "Menu", onMorphEnd }, first).show("Heart");
      await frames(5);
      mount({ icon: "Menu" }, second).show("Heart");
      return icon.settled().then(() => first.innerHTML === second.innerHTML);
    });
    expect([isDone, page.noise]).toEqual([true, ["From the app"]]);
  });

  it("gives a still as a URL, in which a colour stays text", async () => {
    const page = await open();
    const [width, markup] = await page.evaluate(async () => {
      const image = Object.assign(new Image(20), { src: stillUrl({ icon: "Menu", color: "red" }) });
      await image.decode();
      const odd = stillUrl({ icon: "Menu", color: 'var(--a, "><b>")' });
      return [image.width, decodeURIComponent(odd)];
    });
    expect(width).toBe(20);
    expect(markup).toContain('stroke="var(--a, &#34;>&#60;b>&#34;)"');
  });

  it("runs as --js in a page with no bundler", async () => {
    const app = svgApp({ flags: [...FEW, "--js", "--target", "web,element"] });
    fs.rmSync(app.path("node_modules"));
    const script = `import "./generated/pack/element.js";
      import { createIcon } from "./generated/pack/web.js";
      window.icon = createIcon(document.querySelector("svg"), { icon: "Menu" });`;
    const page = await openPage(app, {
      script,
      body: `${SVG}<omni-icon icon="heart"></omni-icon>`,
    });
    const paths = await page.evaluate(async () => {
      icon.show("Heart");
      await icon.settled();
      return [
        document.querySelector("svg").innerHTML,
        document.querySelector("omni-icon").svg.innerHTML,
      ];
    });
    expect(paths).toEqual([expect.stringContaining("currentColor"), paths[0]]);
    expect(page.noise).toEqual([]);
  });
});
