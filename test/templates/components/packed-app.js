// The apps in apps/, built as their owners would build them: from the packed package.
import { expect } from "vitest";
import { everything } from "../../fixtures/index.js";
import { makeApp } from "../../support/app.js";
import { exec, installPacked, linkPackages } from "../../support/packed.js";
import { toolchain } from "../../support/tools.js";
import { filesOf } from "./site.js";

/** Runs one of the app's commands, which must pass. */
export function succeed(app, ...command) {
  const { status, stdout, stderr } = exec(app, ...command);
  expect(status, stdout + stderr).toBe(0);
  return stdout + stderr;
}

/** Installs an app's packages, and generates two packs and a Rive file into it. */
export function packedApp(name, packages, files, ...flags) {
  const names = [...packages, "@rive-app/canvas", "typescript"];
  const dependencies = Object.fromEntries(names.map((each) => [each, "*"]));
  const app = makeApp({
    "package.json": { type: "module", dependencies },
    "everything.riv": everything(),
    ...filesOf(`apps/${name}`),
    ...files,
  });
  linkPackages(app.dir, names, toolchain("frameworks"));
  installPacked(app);
  const generate = ["omnifx-codegen", "--copy-to", "public", ...flags];
  succeed(app, ...generate, "--sample", "--pack", "starter", "--pack", "core");
  succeed(app, ...generate, "--riv", "everything.riv");
  return app;
}

export const textOf = (page, selector) =>
  expect.poll(async () => (await page.innerText(selector)).trim(), { timeout: 60_000 });

/** Clicks the button of an app, whose icons then go from Home to Menu. */
export async function expectMorph(page) {
  await textOf(page, "#icons").toBe("Home 1");
  const icon = page.getByRole("img", { name: "Menu" });
  const picture = () => icon.evaluate((canvas) => canvas.toDataURL());
  const home = await picture();
  await icon.click();
  await textOf(page, "#icons").toBe("Menu 2");
  expect(await picture()).not.toBe(home);
}
