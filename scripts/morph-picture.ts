// Draws docs/morph.gif: the Studio sample, played by Rive in Chromium through the generated code.
import fs from "node:fs";
import { build } from "esbuild";
import gifenc from "gifenc";
import { launchChromium } from "./chromium.js";

const { applyPalette, GIFEncoder, quantize } = gifenc;

const SIZE = 128;
/** In milliseconds. A GIF counts in hundredths of a second. */
const FRAME = 30;
const FRAMES_PER_ICON = 32;
const ICONS = ["Close", "Home", "Heart", "Download", "Checkmark", "Menu"];

const SCRIPT = `
  import { configureRuntime, createIcon } from "./generated/studio/web";
  import wasm from "@rive-app/canvas/rive.wasm";
  import pack from "./packs/studio/omnifx_studio.riv";
  configureRuntime({ wasmUrl: URL.createObjectURL(new Blob([wasm], { type: "application/wasm" })) });
  const canvas = document.querySelector("canvas");
  window.icon = createIcon(canvas, { src: pack, icon: "Menu", color: "Blue", lazy: false });
  window.pixels = () => [...canvas.getContext("2d").getImageData(0, 0, ${SIZE}, ${SIZE}).data];
`;

/** A GIF has no partial transparency, so the icon is laid on white. */
function onWhite(rgba: readonly number[]): Uint8Array {
  return Uint8Array.from(rgba, (value, at) =>
    at % 4 === 3 ? 255 : 255 - ((255 - value) * (rgba[at - (at % 4) + 3] ?? 0)) / 255,
  );
}

const { outputFiles } = await build({
  stdin: { contents: SCRIPT, resolveDir: "." },
  loader: { ".wasm": "binary", ".riv": "binary" },
  bundle: true,
  write: false,
});
const browser = await launchChromium();
const page = await browser.newPage();
await page.clock.install();
await page.setContent(`<canvas style="width: ${SIZE}px; height: ${SIZE}px"></canvas>`);
await page.addScriptTag({ content: outputFiles[0]?.text ?? "" });
await page.evaluate("icon.settled()");
await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 1000);

const gif = GIFEncoder();
for (const name of ICONS) {
  await page.evaluate(`icon.show("${name}")`);
  for (let frame = 0; frame < FRAMES_PER_ICON; frame++) {
    await page.clock.runFor(FRAME);
    const pixels = onWhite(await page.evaluate<number[]>("pixels()"));
    const palette = quantize(pixels, 8);
    gif.writeFrame(applyPalette(pixels, palette), SIZE, SIZE, { palette, delay: FRAME });
  }
}
gif.finish();
fs.writeFileSync("docs/morph.gif", gif.bytes());
await browser.close();
