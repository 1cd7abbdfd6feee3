/* global mountIcon, until */
import { beforeAll, expect, it } from "vitest";
import { complaints, describeTools, FRAMEWORKS, SERVERS, site } from "../../components/site.js";
import { visit } from "../../../support/browser.js";

const PROPS = { src: "/pack.riv", icon: "Menu", color: "Red", label: "Open", freeze: true };

/** The share of a screenshot of the icon that is red. */
async function redShare(page) {
  const picture = (await page.locator("canvas").screenshot()).toString("base64");
  return (await visit("about:blank")).evaluate(async (base64) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
    await image.decode();
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    const reds = data.filter((red, at) => at % 4 === 0 && red > data[at + 1] + 80);
    return reds.length / (image.width * image.height);
  }, picture);
}

for (const [name, framework] of Object.entries(FRAMEWORKS)) {
  describeTools(framework.tools, `Stills in ${name}`, () => {
    let built;
    beforeAll(async () => void (built = await site({ ...framework, flags: ["--stills"] })));

    it("show before anything is fetched, and follow the props", async () => {
      const page = await built.open();
      const props = { ...PROPS, load: "interaction" };
      await page.evaluate((props) => void (window.view = mountIcon(props)), props);
      expect(await redShare(page)).toBeGreaterThan(0.05);
      await page.evaluate((props) => window.view.update({ ...props, color: "Blue" }), props);
      expect(await redShare(page)).toBe(0);
      expect(page.requests).not.toContain("/pack.riv");
      expect(complaints(page)).toEqual([]);
    });

    const server = SERVERS[framework.target];
    if (!server) return;

    it("show in a server's markup with JavaScript off, and hydrate to the same picture", async () => {
      const html = await built.serverRun(
        `${server} console.log(await html("icon", ${JSON.stringify(PROPS)}, {}));`,
      );
      const body = `<main>${html.trim()}</main>`;
      const look = async (page) => ({
        box: await page.locator("canvas").boundingBox(),
        tree: await page.locator("main").ariaSnapshot(),
      });
      const bare = await built.open({ body, context: { javaScriptEnabled: false } });
      const share = await redShare(bare);
      expect(share).toBeGreaterThan(0.05);

      const page = await built.open({ body });
      await page.evaluate(async (props) => {
        const view = mountIcon(props);
        await until(() => view.log.loads);
        await frames(3);
      }, PROPS);
      expect(await redShare(page)).toBeCloseTo(share, 1);
      expect(await look(page)).toEqual(await look(bare));
      // Left in place, the server's picture would show through the next icon.
      expect(await page.locator("canvas").getAttribute("style")).not.toContain("data:");
      expect(complaints(page)).toEqual([]);
    });
  });
}
