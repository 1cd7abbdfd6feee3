/* global icon, mount */
import { beforeAll, expect, it } from "vitest";
import { describeBrowser } from "../../support/browser.js";
import { CANVAS, site } from "./page.js";

describeBrowser("The hover effect", () => {
  let open;
  beforeAll(async () => void (open = await site()));

  async function inButton(options) {
    const page = await open({ body: `<p>Text</p><button style="padding:40px">${CANVAS}</button>` });
    await page.evaluate(
      (more) => (window.icon = mount({ hover: "Wake", ...more })).settled(),
      options,
    );
    const isHovering = () =>
      page.evaluate(async () => {
        await frames(15);
        return icon.log.states.findLast((state) => state.startsWith("home_")) === "home_hover";
      });
    return { page, isHovering };
  }

  it('follows the pointer and the focus on the button, with hoverOn: "parent"', async () => {
    const { page, isHovering } = await inButton({ hoverOn: "parent" });
    const seen = [await isHovering()];
    for (const act of [
      () => page.hover("button", { position: { x: 5, y: 5 } }),
      () => page.hover("canvas"),
      () => page.hover("button", { position: { x: 5, y: 5 } }),
      () => page.hover("p"),
      () => page.keyboard.press("Tab"),
      () => page.locator("button").blur(),
    ]) {
      await act();
      seen.push(await isHovering());
    }
    expect(seen).toEqual([false, true, true, true, false, true, false]);
  });

  it("follows hovered, unless the icon is frozen", async () => {
    const { page, isHovering } = await inButton({ hovered: true });
    expect(await isHovering()).toBe(true);
    await page.evaluate(() => icon.set({ freeze: true }));
    expect(await isHovering()).toBe(false);
  });
});
