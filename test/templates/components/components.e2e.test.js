/* global mountIcon, mountPlayer, until */
import { beforeAll, expect, it } from "vitest";
import { iconBehaviour } from "./icon-behaviour.js";
import { playerBehaviour } from "./player-behaviour.js";
import { complaints, describeTools, FRAMEWORKS, SERVERS, site } from "./site.js";

const RENDERED = [
  ["icon", { icon: "Menu", label: "Open" }, { src: "/pack.riv", size: 40 }],
  ["icon", { icon: "Menu", src: "/pack.riv", class: "plain" }, {}],
  ["player", { src: "/everything.riv", assets: false, label: "Dashboard" }, {}],
];

for (const [name, framework] of Object.entries(FRAMEWORKS)) {
  describeTools(framework.tools, `The components for ${name}`, () => {
    let built;
    beforeAll(async () => {
      built = await site(framework);
    });

    iconBehaviour((options) => built.open(options));
    playerBehaviour((options) => built.open(options));

    const server = SERVERS[framework.target];
    if (!server) return;

    it("renders on a server, and hydrates with no mismatch or layout shift", async () => {
      const all = `await Promise.all(${JSON.stringify(RENDERED)}.map((args) => html(...args)))`;
      const markup = JSON.parse(
        await built.serverRun(`${server} console.log(JSON.stringify(${all}));`),
      );
      const body = markup.map((html) => `<main>${html}</main>`).join("");
      const page = await built.open({ body, context: { deviceScaleFactor: 2 } });
      const look = async () => ({
        tree: await page.locator("body").ariaSnapshot(),
        ...(await page.evaluate(() => {
          const all = [...document.querySelectorAll("canvas")];
          return {
            boxes: all.map((canvas) => canvas.getBoundingClientRect().toJSON()),
            hidden: all.map((canvas) => canvas.ariaHidden),
            same: all.every((canvas, at) => canvas === (window.served ??= all)[at]),
          };
        })),
      });
      const before = await look();
      expect(before.tree).toMatch(/img "Open"[^]*img "Dashboard"/);
      expect(before.hidden).toEqual([null, "true", null]);
      expect(before.boxes.map(({ width }) => width)).toEqual([40, 48, 200]);
      const surfaces = await page.evaluate(async (rendered) => {
        const views = rendered.map(([kind, ...args]) =>
          (kind === "icon" ? mountIcon : mountPlayer)(...args),
        );
        await until(() => views.every(({ log }) => log.loads));
        await frames(3);
        return views.map((view) => view.canvas().height);
      }, RENDERED);
      expect(surfaces).toEqual([80, 96, 400]);
      expect(await look()).toEqual(before);
      expect(complaints(page)).toEqual([]);
    });
  });
}
