/* global mountIcon, until */
import { beforeAll, expect, it, onTestFinished } from "vitest";
import { complaints, describeTools, FRAMEWORKS, SERVERS, site } from "../components/site.js";
import { visit } from "../../support/browser.js";
import { serve } from "../../support/chromium.js";

const RENDERED = [
  ["icon", { icon: "Menu", label: "Open", gradient: true, background: 2 }, { size: 40 }],
  ["icon", { icon: "Heart", gradient: true, class: "plain" }, { color: "#e11d48" }],
];

const STRICT = "default-src 'none'; script-src 'self'; img-src 'self'";

const HELPERS = `
window.svgOf = (view) => view.host().svg ?? view.host();
window.pathOf = (view) => svgOf(view).querySelector(":scope > path[stroke]");`;

/* global pathOf, svgOf */
for (const [name, framework] of Object.entries(FRAMEWORKS)) {
  describeTools(framework.tools, `The SVG component for ${name}`, () => {
    let built;
    beforeAll(async () => {
      const flags = [...(framework.flags ?? []), "--renderer", "svg", "--icons", "Menu,Heart"];
      built = await site({ ...framework, flags, more: HELPERS });
    });

    it("morphs when its prop changes, and follows its other props and its defaults", async () => {
      const page = await built.open();
      const result = await page.evaluate(async () => {
        const heart = mountIcon({ icon: "Heart" });
        const view = mountIcon({ icon: "Menu", id: "one" }, { color: "red", size: 30 });
        await until(() => view.log.ends.length > 0);
        const look = () => [
          view.host().dataset.icon,
          view.host().getBoundingClientRect().width,
          getComputedStyle(pathOf(view)).stroke,
        ];
        const first = look();
        await view.update(
          { icon: "Heart", id: "one", label: "Like", size: "2em" },
          { color: "#00f" },
        );
        const shapes = new Set();
        await until(() => shapes.add(pathOf(view).getAttribute("d")) && view.log.ends.length > 1);
        await frames(20);
        const isHeart = pathOf(view).getAttribute("d") === pathOf(heart).getAttribute("d");
        const names = svgOf(view)
          .getAttributeNames()
          .filter((each) => /^(rive|on|color|style)/i.test(each));
        return {
          first,
          last: look(),
          moved: shapes.size > 5,
          isHeart,
          names,
          ...view.log,
          id: view.host().id,
        };
      });
      expect(result).toMatchObject({
        // The element reads a name of the pack in any letter case.
        first: ["Menu", 30, framework.target === "element" ? expect.any(String) : "rgb(255, 0, 0)"],
        last: ["Heart", 32, "rgb(0, 0, 255)"],
        moved: true,
        isHeart: true,
        names: [],
        ends: [2, 7],
        errors: [],
        id: "one",
      });
      expect(await page.getByRole("img", { name: "Like" }).count()).toBe(1);
      expect(page.requests.filter((path) => /\.(riv|wasm)$/.test(path))).toEqual([]);
      expect(complaints(page)).toEqual([]);
    });

    it("hides without an icon, reports a wrong one, and stops when it is unmounted", async () => {
      const page = await built.open();
      const result = await page.evaluate(async () => {
        const view = mountIcon({ icon: "Menu", gradient: true });
        await until(() => view.log.ends.length > 0);
        await view.update({ icon: null });
        await until(() => view.log.ends.length > 1);
        const isHidden = !pathOf(view);
        await view.update({ icon: "Rocket" });
        await view.update({ icon: "Heart", background: 1 });
        await until(() => view.log.ends.length > 2);
        const svg = svgOf(view);
        view.ref().replay();
        await view.unmount();
        await frames(2);
        const last = svg.innerHTML;
        await frames(40);
        return {
          isHidden,
          isStopped: svg.innerHTML === last,
          left: view.target.children.length,
          ...view.log,
        };
      });
      expect(result).toMatchObject({
        isHidden: true,
        isStopped: true,
        left: 0,
        ends: [2, "hidden", 7],
        errors: [expect.stringContaining('Invalid icon: "Rocket"')],
      });
      expect(complaints(page)).toEqual([]);
    });

    const server = SERVERS[framework.target];
    if (!server) return;

    it("is whole in a server's HTML, and hydrates under a strict content security policy", async () => {
      const all = `await Promise.all(${JSON.stringify(RENDERED)}.map((args) => html(...args)))`;
      const markup = JSON.parse(
        await built.serverRun(`${server} console.log(JSON.stringify(${all}));`),
      );
      expect(markup.join()).not.toMatch(/style|data:/);
      const body = markup.map((html) => `<main>${html}</main>`).join("");
      const routes = {
        "/index.html": `<!doctype html><body>${body}<script type="module" src="/main.js"></script>`,
        "/main.js": built.script,
      };
      const served = await serve(built.app.dir, routes, { "content-security-policy": STRICT });
      onTestFinished(served.close);
      const page = await visit(served.url);
      const picture = () => page.locator("main").last().screenshot();
      const before = await picture();
      expect(await page.locator("main path[stroke]").count()).toBe(4);

      const isSameElement = await page.evaluate(async (rendered) => {
        const elements = [...document.querySelectorAll("svg")];
        window.views = rendered.map(([, ...args]) => mountIcon(...args));
        for (let left = 3000; left > 0 && !window.views.every(({ log }) => log.ends.length); left--)
          await frames(1);
        return window.views.every((view, at) => view.host() === elements[at]);
      }, RENDERED);
      expect([isSameElement, (await picture()).equals(before)]).toEqual([true, true]);

      const ends = await page.evaluate(async () => {
        const [view] = window.views;
        await view.update({ icon: "Heart" });
        await until(() => view.log.ends.length > 1);
        return view.log.ends;
      });
      expect(ends).toEqual([2, 7]);
      expect(complaints(page)).toEqual([]);
    });
  });
}
