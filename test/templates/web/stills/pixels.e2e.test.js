/* global BackgroundStyle, ColorStyle, difference, Icon, mount, pixels, preload, stillUrl */
import { expect, it } from "vitest";
import { describeBrowser } from "../../../support/browser.js";
import { realStarterBytes, sampleBytes } from "../../../support/runtime.js";
import { describeShared } from "../../../support/tools.js";
import { site, SMOOTHING } from "./page.js";

/** For each icon in a spread of styles: how its still, and its SVG, differ from Rive's first frame. */
async function compareAll() {
  const names = (members) => Object.keys(members).filter((key) => !Number.isInteger(Number(key)));
  const [colors, backgrounds] = [names(ColorStyle), names(BackgroundStyle)];
  const looks = names(Icon).flatMap((icon, at) =>
    [0, 1, 2, 3].map((variant) => ({
      icon,
      color: colors[(at * 3 + variant) % colors.length],
      background: backgrounds[(at + variant) % backgrounds.length],
      gradient: variant % 2 === 1,
      disabled: variant > 1,
    })),
  );
  const canvases = looks.map(() => document.body.appendChild(document.createElement("canvas")));
  for (const canvas of canvases) canvas.style.cssText = "width:64px;height:64px";
  const icons = looks.map((look, at) =>
    mount({ ...look, load: "interaction", freeze: true }, canvases[at]),
  );
  await frames(3);
  const stills = canvases.map(pixels);
  await preload({ src: "/pack.riv" });
  await Promise.all(icons.map(({ ready }) => ready));
  await frames(3);

  async function drawSvg(look, { width, height }) {
    const image = Object.assign(new Image(), { src: stillUrl(look) });
    await image.decode();
    const canvas = Object.assign(document.createElement("canvas"), { width, height });
    canvas.getContext("2d").drawImage(image, 0, 0, width, height);
    return pixels(canvas);
  }
  return Promise.all(
    looks.map(async (look, at) => ({
      look,
      canvas: difference(stills[at], pixels(canvases[at])),
      svg: difference(await drawSvg(look, canvases[at]), pixels(canvases[at])),
    })),
  );
}

function comparesPixels(bytes) {
  it.each([1, 2])("a still looks like Rive's drawing at pixel ratio %i", async (ratio) => {
    const { open } = await site({ bytes: bytes() });
    const page = await open({ body: "", context: { deviceScaleFactor: ratio } });
    const results = await page.evaluate(compareAll);
    expect(results).toHaveLength(28);
    expect(results.filter(({ canvas, svg }) => Math.max(canvas, svg) > SMOOTHING)).toEqual([]);
  });
}

describeBrowser("The Starter sample", () => comparesPixels(() => sampleBytes("starter")));
describeShared("The real Starter pack", () => {
  describeBrowser("in Chromium", () => comparesPixels(realStarterBytes));
});
