/* global color, createIcon, Icon */
import { beforeAll, expect, it } from "vitest";
import { buildFile, everything, iconSet } from "../../fixtures/index.js";
import { makeApp } from "../../support/app.js";
import { bundle, describeBrowser, openPage } from "../../support/browser.js";
import { typecheck } from "../../support/typescript.js";

const makeSet = (files) => makeApp({ "icons.riv": iconSet(), ...files }).linkModules();

it("types an icon set, and says what it left out", () => {
  const app = makeSet({
    "use.tsx": `
      import { Artboard, Icon } from "./generated/icons/index.js";
      import { OmniIcon, RivePlayer } from "./generated/icons/react.js";
      declare const on: boolean;
      const either = on ? Artboard.Home : Artboard.Bell;
      export const all = [
        <OmniIcon src="/icons.riv" icon={Icon.Bell} inputs={{ active: true }} />,
        // @ts-expect-error
        <OmniIcon src="/icons.riv" icon="AllIcons" />,
        // @ts-expect-error
        <OmniIcon src="/icons.riv" inputs={{ onlyHOME: 1 }} />,
        <RivePlayer src="/icons.riv" artboard={either} inputs={{ active: true }} />,
        // @ts-expect-error
        <RivePlayer src="/icons.riv" artboard={either} inputs={{ active: 1 }} />,
        // @ts-expect-error
        <RivePlayer src="/icons.riv" artboard={either} stateMachine="Bell machine" />,
      ];`,
  });
  const { status, stderr } = app.run(
    "--pack",
    "icons.riv",
    "--target",
    "react,vue,element",
    "--pictures",
    "--strict",
  );
  expect([status, stderr]).toEqual([
    0,
    expect.stringMatching(/^notice: .*"All icons" \(it lays out other artboards\)/),
  ]);
  expect(app.read("generated/icons/index.ts").match(/data:image\/svg/g)).toHaveLength(3);
  expect(typecheck(app)).toBe("");
});

it("keeps the names of artboards that differ only by a number", () => {
  const artboards = [1, 2].map((number) => ({ name: `Avatar ${number}` }));
  const app = makeApp({ "faces.riv": buildFile({ artboards }) });
  app.run("--pack", "faces.riv", "--target", "types");
  expect(app.read("generated/faces/index.ts")).toMatch(/Avatar1: 1 as[^]*Avatar2: 2 as/);
});

it("says so when a target does not support icon sets", () => {
  const app = makeSet();
  expect(app.run("--pack", "icons.riv", "--target", "flutter").stderr).toContain(
    "The target flutter does not support icon sets",
  );
  expect(app.list("generated").filter((name) => name.includes("omni_icon"))).toEqual([]);
});

it("names the values that a machine tests, and narrows the input only when asked", () => {
  const use = (mark) => `
    import { Level } from "./generated/shop/index.js";
    import type { Player } from "./generated/shop/web.js";
    export function set({ inputs }: Player, any: number) {
      inputs.set("level", Level.High);
      inputs.set("level", "Low");
      ${mark}
      inputs.set("level", any);
    }`;
  const app = makeApp({ "shop.riv": everything() }).linkModules();
  for (const [mark, ...flags] of [[""], ["// @ts-expect-error", "--narrow-inputs"]]) {
    app.write({ "use.ts": use(mark) }).run("--riv", "shop.riv", ...flags);
    expect(typecheck(app)).toBe("");
  }
  expect(app.run("inspect", "shop.riv").stdout).toMatch(/Low.*Medium.*High/s);
});

const SCRIPT = `
import { Icon } from "./generated/icons";
import { configureRuntime, createIcon } from "./generated/icons/web";
configureRuntime({ wasmUrl: "/rive.wasm" });
const canvas = document.querySelector("canvas");
Object.assign(window, { Icon, createIcon: (options) => createIcon(canvas, { src: "/icons.riv", ...options }) });
window.color = () => canvas.style.opacity === "0" ? "hidden" : canvas.getContext("2d").getImageData(20, 20, 1, 1).data.join();
window.frames = async (count) => {
  while (count--) await new Promise(requestAnimationFrame);
};`;

const [RED, GREEN, BLUE, YELLOW, WHITE] = [
  "255,0,0",
  "0,255,0",
  "0,0,255",
  "255,255,0",
  "255,255,255",
].map((rgb) => `${rgb},255`);

describeBrowser("An icon of a set", () => {
  let open;
  beforeAll(async () => {
    const app = makeSet();
    app.run("--pack", "icons.riv", "--stills");
    const script = await bundle(app, SCRIPT);
    open = () =>
      openPage(app, { script, body: '<canvas style="width:48px;height:48px"></canvas>' });
  });

  it.each([false, true])(
    "switches with no blank frame, and keeps its inputs, with freeze: %s",
    async (freeze) => {
      const page = await open();
      const seen = await page.evaluate(async (freeze) => {
        const icon = createIcon({ icon: Icon.Home, inputs: { active: true }, freeze });
        await icon.settled();
        const colors = [];
        for (const step of [
          () => {},
          () => icon.show(Icon.Bell),
          () => icon.set({ inputs: { active: false } }),
          () => icon.show(Icon.Star),
          () => icon.hide(),
          () => (icon.show(Icon.Bell), icon.show(Icon.Home)),
        ]) {
          step();
          for (let count = 0; count < 6; count++) colors.push(await frames(1).then(color));
          await icon.settled();
        }
        return colors.filter((each, at) => each !== colors[at - 1]);
      }, freeze);
      expect(seen).toEqual([GREEN, YELLOW, BLUE, WHITE, "hidden", RED]);
      expect(page.noise).toEqual([]);
      expect(page.requests.filter((path) => path.endsWith(".riv"))).toHaveLength(1);
    },
  );

  it("has a still before Rive has loaded", async () => {
    const page = await open();
    const still = await page.evaluate(
      () => (createIcon({ icon: Icon.Bell, load: "interaction" }), frames(3).then(color)),
    );
    expect([still, page.requests.includes("/rive.wasm")]).toEqual([BLUE, false]);
  });
});
