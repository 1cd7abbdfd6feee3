import { expect, it } from "vitest";
import { awkwardPack, buildPack, everything, packContents } from "../../../fixtures/index.js";
import { refusedPack } from "../../headless/pictures/refused.js";
import { describeBrowser } from "../../../support/browser.js";
import { describeShared, realStarter } from "../../../support/tools.js";
import { clipboard, expectClean, inkOf, preview, soon } from "./page.js";

const STARTER = ["--pack", "starter", "--sample"];
const { colors, backgrounds } = packContents();
const hex = ({ rgb }) => `#${rgb.toString(16).padStart(6, "0")}`;

const tile = (page, name) => page.locator(".tile", { has: page.getByText(name, { exact: true }) });
const stage = (page) => page.locator(".stage canvas");
const focused = (page) => page.evaluate(() => document.activeElement.title);
const visibleNames = (page) => page.locator(".tile:visible .name").allTextContents();

/** Whether the stage has the same outline as a tile, give or take its ambient motion. */
const stageShows = (page, name) =>
  tile(page, name)
    .locator("canvas")
    .evaluate((small) => {
      const [one, other] = [small, document.querySelector(".stage canvas")].map((canvas) => {
        const context = new OffscreenCanvas(32, 32).getContext("2d");
        context.drawImage(canvas, 0, 0, 32, 32);
        return context.getImageData(0, 0, 32, 32).data.filter((_, at) => at % 4 === 3);
      });
      const sum = (pick) => one.reduce((total, alpha, at) => total + pick(alpha, other[at]), 0);
      return sum(Math.min) / sum(Math.max) > 0.6;
    });

async function expectMorphs(page) {
  await soon(() => stageShows(page, "Home")).toBe(true);
  await tile(page, "Heart").click();
  await soon(() => stageShows(page, "Heart")).toBe(true);
  expect(await stageShows(page, "Home")).toBe(false);

  await page.getByRole("combobox", { name: "From" }).selectOption("Close");
  await page.getByRole("combobox", { name: "To" }).selectOption("Menu");
  await soon(() => stageShows(page, "Menu")).toBe(true);
  await stage(page).evaluate((canvas) => {
    window.labels = [];
    const observer = new MutationObserver(() => window.labels.push(canvas.ariaLabel));
    observer.observe(canvas, { attributeFilter: ["aria-label"] });
  });
  await page.getByRole("button", { name: "Play morph" }).click();
  await soon(() => page.evaluate(() => window.labels)).toEqual(["Close", "Menu"]);
  await soon(() => stageShows(page, "Menu")).toBe(true);
  expectClean(page);
}

describeBrowser("the preview page of a pack", () => {
  it("draws the icons, and morphs between any two", async () => {
    const page = await preview({}, STARTER);
    expect(await page.locator("header").innerText()).toMatch(/Sample.*not an OMNI-FX product/s);
    await expectMorphs(page);
  });

  it("applies each style control to the icons and to the copied code", async () => {
    const page = await preview({}, STARTER);
    const canvas = tile(page, "Menu").locator("canvas");
    const choose = (group, name) =>
      page.getByRole("group", { name: group }).getByRole("radio", { name, exact: true }).check();
    await soon(() => inkOf(canvas)).toBe(hex(colors[0]));
    await choose("Colour", colors[2].name);
    await soon(() => inkOf(canvas)).toBe(hex(colors[2]));
    await soon(() => inkOf(stage(page))).toBe(hex(colors[2]));
    for (const name of ["Gradient", "Disabled"]) {
      await page.getByRole("switch", { name }).check();
      await soon(() => inkOf(canvas)).not.toBe(hex(colors[2]));
      await page.getByRole("switch", { name }).uncheck();
      await soon(() => inkOf(canvas)).toBe(hex(colors[2]));
    }
    await choose("Background", backgrounds[1].name);
    await soon(() => inkOf(canvas)).toBe(hex(backgrounds[1]));
    await choose("Hover", "Scale");
    await page.getByRole("switch", { name: "Gradient" }).check();

    await page.getByRole("combobox", { name: "Copy as" }).selectOption("React");
    await tile(page, "Menu").click();
    const code = `<OmniIcon src="/omnifx_starter.riv" icon={Icon.Menu} color={ColorStyle.${colors[2].name}} background={BackgroundStyle.${backgrounds[1].name}} hover={HoverStyle.Scale} gradient />`;
    await soon(() => clipboard(page)).toBe(code);
    expect(await page.locator(".toast").textContent()).toBe(`Copied ${code}`);
    await page.getByRole("button", { name: "Copy with imports" }).click();
    await soon(() => clipboard(page)).toMatch(
      /^import { BackgroundStyle, ColorStyle, HoverStyle, Icon }/,
    );
    expectClean(page);
  });

  it("can be searched and used by keyboard alone", async () => {
    const page = await preview({}, ["--pack", "core", "--sample"]);
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await page.getByRole("radio", { name: "Off" }).focus();
    await press("ArrowRight", "ArrowRight", "/");
    await page.keyboard.type("ARROW-");
    expect(await visibleNames(page)).toEqual(["Arrow Left", "Arrow Right"]);
    await press("ArrowDown", "ArrowRight", "ArrowRight", "Enter");
    await soon(() => clipboard(page)).toContain("Icon.ArrowRight, hover: HoverStyle.Scale");
    await press("/", "7", "Enter");
    await soon(() => clipboard(page)).toContain("Icon.Heart");
    await press("x");
    await page.getByText("No icon matches “7x”.").waitFor();

    await press("Escape", "Tab", "Tab");
    expect(await focused(page)).toBe("Home");
    const { x } = await page.locator(".tile:focus").boundingBox();
    await press("ArrowDown");
    expect(await focused(page)).not.toBe("Home");
    expect((await page.locator(".tile:focus").boundingBox()).x).toBe(x);
    await press("End");
    expect(await focused(page)).toBe("Edit");
    expect(await page.locator('.tile[tabindex="0"]').count()).toBe(1);
    expectClean(page);
  });

  it("plays the hover effect on a tile, and lets it come back to rest", async () => {
    const page = await preview({ "p.riv": buildPack({ ambient: false }) }, ["--pack", "p.riv"]);
    const inkIn = (canvas) =>
      canvas.getContext("2d").getImageData(0, 0, 64, 64).data.filter(Boolean).length;
    const ink = () => tile(page, "Add").locator("canvas").evaluate(inkIn);
    await page.getByRole("radio", { name: "Scale" }).check();
    await soon(ink).toBeGreaterThan(0);
    await page.evaluate(async () => {
      for (let frame = 0; frame < 60; frame++) await new Promise(requestAnimationFrame);
    });
    const atRest = await ink();
    await tile(page, "Add").hover();
    await soon(ink).toBeGreaterThan(atRest);
    await page.mouse.move(0, 0);
    await soon(ink).toBe(atRest);
  });

  it("keeps only the icons near the screen alive, of 500, and fits a phone", async () => {
    const phone = { viewport: { width: 360, height: 700 }, isMobile: true, hasTouch: true };
    const page = await preview({ "p.riv": buildPack({ icons: 500 }) }, ["--pack", "p.riv"], phone);
    const tiles = page.locator(".tile");
    await soon(() => inkOf(tiles.first().locator("canvas"))).toBeDefined();
    await tiles.nth(499).scrollIntoViewIfNeeded();
    await soon(() => inkOf(tiles.nth(499).locator("canvas"))).toBeDefined();
    expect(await tiles.first().locator("canvas").count()).toBe(0);
    expect(await page.locator("canvas").count()).toBeLessThan(40);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expectClean(page);
  });

  it("follows the system's theme until one is chosen, and backs a colour that would vanish", async () => {
    const page = await preview({}, ["--pack", "core", "--sample"], { colorScheme: "dark" });
    const back = (selector) =>
      page.locator(selector).evaluate((it) => getComputedStyle(it).backgroundColor);
    const both = async () => [await back("body"), await back(".stage .art")];
    expect(await both()).toEqual(["rgb(17, 18, 22)", "rgba(0, 0, 0, 0)"]);
    await page.getByRole("group", { name: "Theme" }).getByRole("radio", { name: "Light" }).check();
    expect(await both()).toEqual(["rgb(246, 246, 248)", "rgb(36, 38, 46)"]);
  });

  it("shows awkward names as text", async () => {
    const page = await preview(
      { "p.riv": awkwardPack(), "names.md": "1 = Home: `</script><b>x<!--`\n2 = Menu\n" },
      ["--pack", "p.riv", "--naming", "names.md"],
    );
    await soon(() => inkOf(stage(page))).toBeDefined();
    expect(await tile(page, "Home").getAttribute("title")).toContain("</script><b>");
    expect((await visibleNames(page)).length).toBeGreaterThan(80);
    expect(await page.locator("b").count()).toBe(0);
    expectClean(page);
  });

  it("says why a file cannot be played, and still shows the others", async () => {
    const files = { "bad.riv": refusedPack(), "good.riv": buildPack(), "hero.riv": everything() };
    const page = await preview(files, [
      "--pack",
      "bad.riv",
      "--pack",
      "good.riv",
      "--riv",
      "hero.riv",
    ]);
    expect(await page.getByRole("alert").textContent()).toMatch(/^bad.riv cannot be played: \w/);
    page.noise.length = 0;
    for (const name of ["good", "hero", "good"]) {
      await page.getByRole("combobox", { name: "File" }).selectOption(name);
      await soon(() => inkOf(page.locator("canvas").first())).toBeDefined();
      expect(await page.locator("h1").textContent()).toBe(name);
    }
    expectClean(page);
  });

  describeShared("with the real Starter pack", () => {
    it("draws the icons, and morphs between any two", async () => {
      const page = await preview({}, ["--pack", realStarter]);
      expect(await page.locator(".notice").textContent()).toContain("Do not publish or commit it.");
      expect(await page.locator(".badge").count()).toBe(0);
      await expectMorphs(page);
    });
  });
});
