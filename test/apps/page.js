/* global createIcon, createPlayer */
import { expect } from "vitest";
import { complaints } from "../templates/components/site.js";
import { visit } from "../support/browser.js";

/** Whether the page's first icon is Home, and drawn. */
function showsHome() {
  const host = document.querySelector("[data-icon=Home]");
  const canvas = host?.canvas ?? host;
  if (!window.createIcon || !canvas?.getContext || canvas.width === 300) return false;
  return canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
}

async function useWebApi() {
  const [iconCanvas, playerCanvas] = [0, 1].map(() => document.createElement("canvas"));
  document.body.prepend(iconCanvas, playerCanvas);
  const icon = createIcon(iconCanvas, { icon: "Home", color: "Blue" });
  await icon.settled();
  const home = iconCanvas.toDataURL();
  icon.show("Menu");
  await icon.settled();
  const player = await createPlayer(playerCanvas, { assets: false });
  return [iconCanvas.dataset.icon, iconCanvas.toDataURL() !== home, player.data.get("score")];
}

/** Opens an app's page, where icons and a player must work with no other host in reach. */
export async function expectWorking(url) {
  const page = await visit("about:blank");
  await page.route("**/favicon.ico", (route) => route.fulfill({ status: 204 }));
  // A development server reloads the page once it has found the app's dependencies.
  await expect
    .poll(
      async () => {
        page.noise.length = 0;
        await page.goto(url);
        const isShown = await page
          .waitForFunction(showsHome, null, { timeout: 15_000 })
          .catch(() => false);
        return isShown ? page.evaluate(useWebApi) : complaints(page);
      },
      { timeout: 90_000 },
    )
    .toEqual(["Menu", true, 42]);
  expect(complaints(page)).toEqual([]);
}
