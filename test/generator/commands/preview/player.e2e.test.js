import { expect, it, onTestFinished } from "vitest";
import { awkward, everything, png, recursive, SPOTS } from "../../../fixtures/index.js";
import { makeApp } from "../../../support/app.js";
import { describeBrowser } from "../../../support/browser.js";
import { serve } from "../../../support/chromium.js";
import { expectClean, inkOf, preview, soon } from "./page.js";

const open = (bytes, context) => preview({ "hero.riv": bytes }, ["--riv", "hero.riv"], context);

const control = (within, name) =>
  within.locator(`xpath=.//label[@class="property"][span/text()[1]="${name}"]/*[last()]`);
const choose = (page, name, label) =>
  page.getByRole("combobox", { name }).first().selectOption({ label });
const logged = (page) => page.getByRole("log").innerText();

/** The colour at a spot of the square artboard, which is centred on a wide canvas. */
async function colorAt(page, [x, y]) {
  const canvas = page.locator("canvas");
  const { width, height } = await page.locator(".screen").boundingBox();
  const across = ((width - height) / 2 + (x / 200) * height) / width;
  return inkOf(canvas, [across, y / 200, 0.001, 0.001]);
}

async function unfold(within, title) {
  const branch = within.locator(`.branch:has(> summary:text-is("${title}"))`).first();
  await branch.locator("> summary").click();
  return branch;
}

describeBrowser("the preview page of any Rive file", () => {
  it("drives inputs, text runs and properties", async () => {
    const page = await open(everything());
    const expectColor = (spot, color) => soon(() => colorAt(page, SPOTS[spot])).toBe(color);
    await expectColor("level", "#00ff00");
    await control(page, "level").fill("3");
    await expectColor("level", "#0000ff");
    await control(page, "isOn").uncheck();
    await expectColor("isOn", "#808080");
    await control(page, "Card/isOpen").check();
    await expectColor("card", "#00ff00");
    await control(page, "accent").fill("#123456");
    await expectColor("accent", "#123456");
    await control(page, "slot").selectOption("Star");
    await expectColor("slot", "#ffff00");
    const picker = control(page, "picture");
    const upload = (bytes) =>
      picker.setInputFiles({ name: "a.png", mimeType: "image/png", buffer: Buffer.from(bytes) });
    await upload(png(0xff00ff));
    await expectColor("picture", "#ff00ff");
    await upload("no picture");
    await soon(() => picker.evaluate((it) => it.validationMessage)).toMatch(/^Could not use a.png/);

    // The run is bound to the property, so its control follows.
    await control(page, "title").fill("Changed");
    await soon(() => control(page, "boundTitle").inputValue()).toBe("Changed");
    // Leaving a control reads its value back from the runtime.
    await control(page, "Card/caption").fill("Typed");
    await control(page, "mood").focus();
    await control(page, "mood").selectOption("very angry");
    await control(page, "score").focus();
    expect(await control(page, "Card/caption").inputValue()).toBe("Typed");
    expect(await control(page, "mood").inputValue()).toBe("very angry");
    expectClean(page);
  });

  it("opens nested view models and edits lists", async () => {
    const page = await open(everything());
    expect(await control(await unfold(page, "owner"), "name").inputValue()).toBe("Author");
    const items = await unfold(page, "items");
    expect(await control(await unfold(items, "1: Item"), "label").inputValue()).toBe("Pear");
    await items.getByRole("button", { name: "Add" }).click();
    await items.getByText("3 items").waitFor();
    await items.getByRole("button", { name: "Remove the last" }).click();
    await items.getByText("2 items").waitFor();
    expect(await control(items, "label").inputValue()).toBe("Pear");
    expectClean(page);
  });

  it("chooses an artboard, a machine and instances, and pauses", async () => {
    const page = await open(everything());
    await choose(page, "Instance of Dashboard", "Empty");
    await soon(() => colorAt(page, SPOTS.accent)).toBe("#808080");
    await choose(page, "Instance of Theme", "Dark");
    await soon(() => control(page, "isDark").isChecked()).toBe(true);

    await page.getByRole("button", { name: "Pause" }).click();
    await control(page, "level").fill("1");
    expect(await logged(page)).not.toContain("level_low");
    await page.getByRole("button", { name: "Play", exact: true }).click();
    await soon(() => logged(page)).toContain("level_low");
    await page.getByRole("button", { name: "Restart" }).click();
    await soon(() => control(page, "level").inputValue()).toBe("2");

    await choose(page, "State machine", "Ambient");
    expect(await control(page, "wind").inputValue()).toBe("0.5");
    await choose(page, "State machine", "intro (animation)");
    await control(page, "headline").waitFor();
    expect(await control(page, "wind").count()).toBe(0);
    await choose(page, "Artboard", "Star");
    await soon(() => inkOf(page.locator("canvas"))).toBe("#ffff00");
    expectClean(page);
  });

  it("logs events, follows no URL and fetches no hosted asset", async () => {
    const server = await serve(makeApp().dir);
    onTestFinished(server.close);
    const page = await open(everything({ cdn: `${server.url}/cdn` }));
    const address = page.url();
    for (const name of ["buy", "openLink", "refresh"]) await control(page, name).click();
    await soon(() => logged(page)).toMatch(/Purchased {.*"sku":"A-1"/);
    await soon(() => logged(page)).toContain("OpenDocs /docs (not opened)");
    await soon(() => logged(page)).toMatch(/trigger\s+refresh/);
    await page.getByText(/not fetched: banner/).waitFor();
    expect([page.url(), page.context().pages().length]).toEqual([address, 1]);
    await page.getByRole("button", { name: "Clear" }).click();
    expect(await logged(page)).not.toContain("Purchased");
    expectClean(page);

    // The page's policy holds even if something in it should ask.
    const ask = (url) =>
      fetch(url, { mode: "no-cors" }).then(
        () => "sent",
        () => "refused",
      );
    expect(await page.evaluate(ask, server.url)).toBe("refused");
    expect(server.requests).toEqual([]);
  });

  it("shows awkward names as text, at the width of a phone", async () => {
    const page = await open(awkward(), { viewport: { width: 360, height: 700 }, isMobile: true });
    for (const name of ["</script>", "<!--", "<b>&amp;", "__proto__"])
      await control(page, name).first().waitFor();
    expect(await page.getByText("Not available").count()).toBe(0);
    await control(page, "fire").click();
    await soon(() => logged(page)).toContain('"</script>":');
    expect(await page.locator("aside b").count()).toBe(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expectClean(page);
    await choose(page, "Artboard", '""');
    expect(await page.getByRole("alert").textContent()).toContain("without a name");
  });

  it("follows a view model that holds itself only as far as asked", async () => {
    const page = await open(recursive());
    let branch = page;
    for (let depth = 0; depth < 3; depth++) branch = await unfold(branch, "next");
    await branch.getByText("Not set.").waitFor();
    expectClean(page);
  });
});
