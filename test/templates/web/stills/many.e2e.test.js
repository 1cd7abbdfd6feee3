/* global mountIcon, until, views, watchFrames */
// Server-rendered icons, frame by frame.
import { beforeAll, expect, it } from "vitest";
import { complaints, describeTools, FRAMEWORKS, SERVERS, site } from "../../components/site.js";
import { blanksInEachFrame } from "../../../support/screenshots.js";

const PROPS = { src: "/pack.riv", icon: "Menu", color: "Red", size: 24, freeze: true };
const [BELOW_THE_FOLD, IN_VIEW] = [45, 84];

const STYLE = `<style>
  body { margin: 0 } main, canvas { display: block } main { float: left; width: 24px; height: 24px }
  aside { position: absolute; top: 3000px }
</style>`;

/** The film can miss a frame, so this also counts the blank icons just before each one is painted. */
const WATCH_FRAMES = `
window.watchFrames = () => {
  const counts = [];
  const isBlank = (canvas) =>
    !canvas.style.backgroundImage && !canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
  function watchNext() {
    // The newest observer is the last to be called in a frame.
    const observer = new ResizeObserver(() => {
      observer.disconnect();
      counts.push([...document.querySelectorAll("section canvas")].filter(isBlank).length);
      requestAnimationFrame(watchNext);
    });
    observer.observe(document.querySelector("section main"));
  }
  requestAnimationFrame(watchNext);
  return counts;
};`;

for (const name of ["React 19", "Vue", "Svelte"]) {
  const { target } = FRAMEWORKS[name];
  describeTools(undefined, `Server-rendered icons in ${name}`, () => {
    let built, markup;
    const render = async (props) =>
      (
        await built.serverRun(
          `${SERVERS[target]} console.log(await html("icon", ${JSON.stringify(props)}, {}));`,
        )
      ).trim();
    beforeAll(async () => {
      built = await site({
        target,
        flags: ["--stills"],
        more: `${WATCH_FRAMES} window.mountAgain = mount;`,
      });
      markup = `<main>${await render(PROPS)}</main>`;
    });

    it("are on every frame, through hydration, Rive's start and a remount", async () => {
      const body = `${STYLE}<aside>${markup.repeat(BELOW_THE_FOLD)}</aside><section>${markup.repeat(IN_VIEW)}</section>`;
      const page = await built.open({ body, context: { viewport: { width: 288, height: 200 } } });
      const boxes = await page
        .locator("section main")
        .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
      let counted;
      const filmed = await blanksInEachFrame(page, boxes, async () => {
        counted = await page.evaluate(async (props) => {
          const counts = watchFrames();
          await frames(2);
          window.views = Array.from(document.querySelectorAll("main"), () => mountIcon(props));
          const seen = views.filter(({ target }) => target.closest("section"));
          await until(() => seen.every(({ log }) => log.loads));
          await frames(3);

          let loads = 0;
          for (const { target, unmount } of views) {
            unmount();
            target.replaceChildren();
            window.mountAgain(target, "icon", { ...props, onLoad: () => loads++ }, {});
          }
          await until(() => loads === seen.length);
          await frames(3);
          return counts;
        }, PROPS);
      });
      expect([boxes.length, filmed.length > 1, counted.length > 8]).toEqual([IN_VIEW, true, true]);
      expect([Math.max(...counted), Math.max(...filmed)]).toEqual([0, 0]);
      expect(complaints(page)).toEqual([]);
    });

    it.each([
      ["size", PROPS, 24],
      ["class", { ...PROPS, size: undefined, class: "icon" }, 48],
    ])(
      "get their size under a policy that refuses style attributes, with a %s",
      async (_, props, size) => {
        const policy =
          "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self' 'nonce-abc'";
        const html = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${policy}">
        <main>${await render(props)}</main><script type="module" src="/main.js"></script>`;
        const page = await built.open({ routes: { "/index.html": html } });
        expect(await page.locator("canvas").boundingBox()).toMatchObject({ width: 300 });
        const sizes = await page.evaluate(async (props) => {
          const view = mountIcon(props);
          await until(() => view.log.loads);
          return [...view.size(), view.canvas().width, view.canvas().style.backgroundImage];
        }, props);
        expect(sizes).toEqual([size, size, size, ""]);
        // The browser reports the server's attribute, and nothing else.
        expect(complaints(page).filter((text) => !/inline style/.test(text))).toEqual([]);
      },
    );
  });
}
