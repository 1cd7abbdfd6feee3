import { expect, it } from "vitest";
import { describeBrowser } from "../../../support/browser.js";
import { sampleBytes } from "../../../support/runtime.js";
import { expectClean, preview } from "./page.js";

describeBrowser("the preview page with the SVG renderer", () => {
  it("shows an SVG beside Rive's canvas, and morphs it too", async () => {
    const flags = ["--pack", "starter", "--renderer", "svg", "--icons", "Menu,Heart"];
    const page = await preview({ "omnifx_starter.riv": sampleBytes("starter") }, flags);
    const svg = page.locator('.stage [data-renderer="SVG"] svg');
    const canvas = page.locator('.stage [data-renderer="Rive"] canvas');
    const [left, right] = [await canvas.boundingBox(), await svg.boundingBox()];
    expect([right.y, right.height]).toEqual([left.y, left.height]);
    expect(right.x).toBeGreaterThan(left.x + left.width);

    const shape = () => svg.locator("path").first().getAttribute("d");
    const menu = await shape();
    await page.getByRole("button", { name: "Play morph" }).click();
    await expect.poll(shape, { timeout: 30_000 }).not.toBe(menu);
    expect(await svg.getAttribute("data-icon")).toBe("Heart");
    expectClean(page);
  });
});
