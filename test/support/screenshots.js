// Reads what the browser has really painted.
import { visit } from "./browser.js";

/** Calls `measure(data, width, argument)` on the pixels of each PNG, in a page of its own. */
async function measureAll(pictures, measure, argument) {
  const page = await visit("about:blank");
  const results = [];
  for (const base64 of pictures) {
    const pixels = await page.evaluateHandle(async (base64) => {
      const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
      await image.decode();
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      return context.getImageData(0, 0, image.width, image.height);
    }, base64);
    results.push(await pixels.evaluate(measure, argument));
  }
  return results;
}

/** The share of a screenshot whose brightness is far from that of its corner, which is background. */
export async function measureScreenshot(png) {
  const [standingOut] = await measureAll([png.toString("base64")], ({ data }) => {
    const light = (at) => (data[at] + data[at + 1] + data[at + 2]) / 3;
    const far = data.filter((_, at) => at % 4 === 0 && Math.abs(light(at) - light(0)) > 128);
    return far.length / (data.length / 4);
  });
  return { standingOut };
}

/** Films a page during `work`. Gives, for each painted frame, how many of the boxes are all white. */
export async function blanksInEachFrame(page, boxes, work) {
  const session = await page.context().newCDPSession(page);
  const frames = [];
  session.on("Page.screencastFrame", ({ data, sessionId }) => {
    frames.push(data);
    session.send("Page.screencastFrameAck", { sessionId }).catch(() => {});
  });
  const first = new Promise((filmed) => session.once("Page.screencastFrame", filmed));
  await session.send("Page.startScreencast", { format: "png" });
  await first;
  await work();
  await session.send("Page.stopScreencast");
  const countBlanks = ({ data, width: stride }, boxes) =>
    boxes.filter(({ x, y, width, height }) => {
      for (let row = y; row < y + height; row++) {
        const line = data.subarray((row * stride + x) * 4, (row * stride + x + width) * 4);
        if (line.some((channel) => channel < 200)) return false;
      }
      return true;
    }).length;
  return measureAll(frames, countBlanks, boxes);
}
