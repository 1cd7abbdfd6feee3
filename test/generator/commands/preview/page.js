import { pathToFileURL } from "node:url";
import { expect } from "vitest";
import { makeApp } from "../../../support/app.js";
import { visit } from "../../../support/browser.js";

export const PAGE = "omnifx-preview.html";

/** The JSON that a page's script reads. */
export const dataOf = (app, page = PAGE) =>
  JSON.parse(/<script type="application\/json" id="data">(.*?)<\/script>/s.exec(app.read(page))[1]);

/** Runs `preview` in a new app, and opens the page from the disk. */
export async function preview(files, args, context) {
  const app = makeApp(files);
  expect(app.run("preview", ...args).status).toBe(0);
  const permissions = ["clipboard-read", "clipboard-write"];
  return visit(pathToFileURL(app.path(PAGE)).href, { permissions, ...context });
}

/** Polls for long enough on a busy machine. */
export const soon = (read) => expect.poll(read, { timeout: 30_000, interval: 50 });

export const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

/** The colour, as `#rrggbb`, that fills most of a canvas, or of a box given in fractions of it. */
export const inkOf = (canvas, box = [0, 0, 1, 1]) =>
  canvas.evaluate((element, [x, y, width, height]) => {
    const { width: across, height: down } = element;
    const area = [x * across, y * down, Math.ceil(width * across), Math.ceil(height * down)];
    const { data } = element.getContext("2d").getImageData(...area);
    const counts = new Map();
    for (let at = 0; at < data.length; at += 4) {
      const rgb = (data[at] << 16) | (data[at + 1] << 8) | data[at + 2];
      if (data[at + 3] === 255) counts.set(rgb, (counts.get(rgb) ?? 0) + 1);
    }
    const [most] = [...counts].sort((one, other) => other[1] - one[1]);
    return most && `#${most[0].toString(16).padStart(6, "0")}`;
  }, box);

/** Chromium notes that sound must wait for a click, which is no fault of the page. */
export function expectClean(page) {
  expect(page.noise.filter((line) => !line.includes("AudioContext"))).toEqual([]);
  expect(page.outside).toEqual([]);
}
