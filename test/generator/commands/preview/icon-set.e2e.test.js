import { expect, it } from "vitest";
import { buildFile } from "../../../fixtures/index.js";
import { makeApp } from "../../../support/app.js";
import { describeBrowser } from "../../../support/browser.js";
import { expectClean, inkOf, preview, soon } from "./page.js";

/** Red at first, green once `ring` has fired, and blue at level 2. */
const icon = (name) => ({
  name,
  size: 50,
  squares: [{ name: "all", size: 50, color: 0xffff0000 }],
  machines: [
    {
      name: "Machine",
      inputs: [
        { name: "ring", type: "trigger" },
        { name: "level", type: "number" },
      ],
      layers: [
        {
          name: "L",
          paints: "all",
          choices: [
            ["rung", ["ring"], 0xff00ff00],
            ["high", ["level", "==", 2], 0xff0000ff],
          ],
        },
      ],
    },
  ],
});

const STRAYS = buildFile({
  artboards: [
    { name: "Tab bar", size: 80, width: 390 },
    ...["Home", "Bell", "Star"].map(icon),
    { name: "New Artboard", size: 50 },
    { ...icon("Switch"), width: 100 },
    { ...icon("Large"), size: 500 },
    ...["Mail", "User", "Gear"].map(icon),
  ],
});

function iconsOf(files) {
  const app = makeApp({ "set.riv": STRAYS, ...files });
  const { stderr } = app.run("--pack", "set.riv", "--target", "types");
  const members = app.read("generated/set/index.ts").matchAll(/(\w+): (\d+) as AsIcon/g);
  return { stderr, icons: Array.from(members, ([, name, value]) => `${name}=${value}`).join(" ") };
}

it("leaves a mock-up and a scrap out of an icon set, and renumbers no icon", () => {
  const { icons, stderr } = iconsOf();
  expect(icons).toBe("Home=2 Bell=3 Star=4 Switch=6 Large=7 Mail=8 User=9 Gear=10");
  expect(stderr).toMatch(/"Tab bar" \(it is larger.*"New Artboard" \(it still has/);
});

it("keeps such an artboard when the config renames it", () => {
  const config = { rename: { Icon: { NewArtboard: "Blank" } } };
  expect(iconsOf({ "omnifx.config.json": config }).icons).toContain("Star=4 Blank=5 Switch=6");
});

describeBrowser("the preview page of an icon set", () => {
  it("does not speak of morphs, and has a control for each input", async () => {
    const page = await preview({ "set.riv": STRAYS }, ["--pack", "set.riv"]);
    const canvases = [page.locator(".stage canvas"), page.locator(".tile canvas").first()];
    const inks = () => Promise.all(canvases.map((canvas) => inkOf(canvas)));
    await soon(inks).toEqual(["#ff0000", "#ff0000"]);
    expect(await page.locator("body").innerText()).not.toMatch(/morph/i);
    await page.getByRole("button", { name: "Fire ring" }).click();
    await soon(inks).toEqual(["#00ff00", "#00ff00"]);
    await page.getByRole("spinbutton", { name: "level" }).fill("2");
    await soon(inks).toEqual(["#0000ff", "#0000ff"]);
    await page.getByRole("combobox", { name: "Icon" }).selectOption("Bell");
    expect(await page.locator("code.usage").innerText()).toContain("Icon.Bell");
    expectClean(page);
  });
});
