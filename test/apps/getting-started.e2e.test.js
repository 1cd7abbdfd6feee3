// Follows docs/getting-started.md word for word: its commands in a shell, and its files as printed.
import fs from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { expect, it } from "vitest";
import { packFiles } from "../generator/project/config/support.js";
import { run } from "../install/support.js";
import { makeApp } from "../support/app.js";
import { describeBrowser, visit } from "../support/browser.js";
import { tarball } from "../support/packed.js";
import { root } from "../support/tools.js";
import { startServer } from "./serving.js";

const text = fs.readFileSync(join(root, "docs/getting-started.md"), "utf8");
const blocks = Array.from(text.matchAll(/^```(\w+)\n([^]*?)^```/gm), ([, ...parts]) => parts);

/** Clicks the button, and gives how many different pictures its icon shows in the next frames. */
async function picturesAfterClick() {
  const canvas = document.querySelector("button canvas");
  const pictures = new Set();
  canvas.closest("button").click();
  for (let frame = 0; frame < 45; frame++) {
    await new Promise(requestAnimationFrame);
    pictures.add(canvas.toDataURL());
  }
  return pictures.size;
}

async function expectMorph(url) {
  const page = await visit(url);
  await page.waitForSelector("button canvas[data-icon=Download]");
  // A still changes in one step, so only Rive can show more than two pictures. Until it has
  // loaded, a development server may also reload the page.
  const count = () => page.evaluate(picturesAfterClick).catch(() => 0);
  await expect.poll(count, { timeout: 60_000 }).toBeGreaterThan(4);
  expect([...page.noise, ...page.outside]).toEqual([]);
}

describeBrowser("Getting started", () => {
  it("ends with a morphing icon, in development and in production", async () => {
    const start = makeApp({
      "omnifx_starter.zip": zipSync(packFiles("starter", "pack")),
      "omnifx-codegen-0.2.0.tgz": fs.readFileSync(tarball()),
    });
    let folder = ".";
    const here = () => ({
      dir: start.path(folder),
      path: (...parts) => start.path(folder, ...parts),
    });
    const served = [];

    for (const [language, code] of blocks) {
      if (language === "tsx") start.write({ [join(folder, /^\/\/ (.*)/.exec(code)[1])]: code });
      if (language === "gitignore") {
        const missing = code
          .trim()
          .split("\n")
          .filter((path) => !start.has(join(folder, path)));
        expect(missing).toEqual([]);
      }
      // test/install/ci.e2e.test.js follows the recipe for CI, which needs a repository.
      if (code.startsWith("npm ci\n")) continue;
      for (const line of language === "sh" ? code.trim().split("\n") : []) {
        if (line.startsWith("cd ")) folder = line.slice("cd ".length);
        else if (/^npm run (dev|preview)$/.test(line)) {
          const address = (port) => ["--", "--host", "127.0.0.1", "--port", port];
          await expectMorph(
            await startServer(here(), (port) => [...line.split(" "), ...address(port)], "/"),
          );
          served.push(line);
        } else run(here(), ".", "sh", "-c", line);
      }
    }
    expect(served).toEqual(["npm run dev", "npm run preview"]);
    expect(run(here(), ".", "npm", "run", "lint")).toContain("0 warnings");
  }, 900_000);
});
