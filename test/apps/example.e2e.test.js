// `npm run example:build` installs and builds the example as it is. This opens a copy of it.
import fs from "node:fs";
import { basename, join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { run } from "../install/support.js";
import { makeApp } from "../support/app.js";
import { visit } from "../support/browser.js";
import { serve } from "../support/chromium.js";
import { root, toolchain } from "../support/tools.js";
import { describeTools } from "../templates/components/site.js";

/** Chooses another icon, and gives how many pictures each renderer shows in the next frames. */
async function picturesAfterClick() {
  const [svg, canvas] = document.querySelectorAll("figure > :first-child");
  const pictures = { svg: new Set(), rive: new Set() };
  document.querySelector(".choices [aria-pressed=false]").click();
  for (let frame = 0; frame < 45; frame++) {
    await new Promise(requestAnimationFrame);
    pictures.svg.add(svg.innerHTML);
    pictures.rive.add(canvas.toDataURL());
  }
  return Math.min(pictures.svg.size, pictures.rive.size);
}

describeTools("frameworks", "The example", () => {
  it("morphs an icon with both renderers", async () => {
    const app = makeApp();
    const filter = (path) => !["node_modules", "dist", "omnifx"].includes(basename(path));
    fs.cpSync(join(root, "examples/react"), app.dir, { recursive: true, filter });
    expect(app.linkModules(toolchain("frameworks")).run("--strict").status).toBe(0);
    run(app, ".", "vite", "build");
    const server = await serve(app.path("dist"));
    onTestFinished(server.close);

    const page = await visit(server.url);
    await page.waitForSelector("figure canvas[data-icon=Home]");
    const count = () => page.evaluate(picturesAfterClick);
    await expect.poll(count, { timeout: 60_000 }).toBeGreaterThan(4);
    expect([...page.noise, ...page.outside]).toEqual([]);
  });
});
