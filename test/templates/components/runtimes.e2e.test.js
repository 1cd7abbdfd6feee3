/* global icon, mountIcon, mountPlayer, until */
import { expect, it } from "vitest";
import { typecheck } from "../../support/typescript.js";
import { complaints, describeTools, site } from "./site.js";

/** Morphs an icon and drives a player. Both must load the one WebAssembly file. */
async function exercise(page) {
  const seen = await page.evaluate(async () => {
    const props = { src: "/pack.riv", color: "Blue" };
    window.icon = mountIcon({ ...props, icon: "Home" });
    await icon.rested();
    await icon.update({ ...props, src: "/other.riv", icon: "Home" });
    await icon.rested();
    await icon.update({ ...props, src: "/other.riv", icon: "Menu" });
    await icon.rested();
    const view = mountPlayer({ src: "/everything.riv", assets: false, data: { score: 5 } });
    await until(() => view.player() ?? view.log.errors.length);
    // Through a second canvas, since a WebGL one has no pixels to read.
    const context = new OffscreenCanvas(48, 48).getContext("2d");
    await frames(1);
    context.drawImage(icon.canvas(), 0, 0);
    return {
      opens: icon.log.opens,
      drawn: context.getImageData(0, 0, 48, 48).data.some(Boolean),
      score: view.player()?.data.get("score"),
      errors: [...icon.log.errors, ...view.log.errors],
    };
  });
  const opens = ["home_open", "home_open", "menu_open"];
  expect(seen).toEqual({ opens, drawn: true, score: 5, errors: [] });
  expect(page.requests.filter((path) => path.endsWith(".wasm"))).toEqual(["/rive.wasm"]);
  expect(complaints(page)).toEqual([]);
}

/** The Rive packages that a bundle holds, from the comments that name its modules. */
const packagesIn = (script) => script.match(/(?<=^\/\/ .*)@rive-app\/[\w-]+(?=\/rive\.js$)/gm);

describeTools("frameworks", "--runtime", () => {
  it.each(["canvas-lite", "webgl2"])("%s compiles, morphs and plays", async (rive) => {
    const flags = ["--runtime", rive];
    const warns =
      rive === "canvas-lite" ? /^warning: everything.riv: It has text and audio.*\n$/ : undefined;
    const { app, script, open } = await site({
      target: "react",
      tools: "frameworks",
      flags,
      rive,
      warns,
    });
    expect(packagesIn(script)).toEqual([`@rive-app/${rive}`]);
    expect.soft(typecheck(app)).toBe("");
    await exercise(await open());
  });
});

describeTools("frameworks", "Under webgl2", () => {
  it("an icon and a player report a lost context", async () => {
    const { open } = await site({
      target: "react",
      tools: "frameworks",
      flags: ["--runtime", "webgl2"],
      rive: "webgl2",
    });
    const errors = await (
      await open()
    ).evaluate(async () => {
      const { getContext } = HTMLCanvasElement.prototype;
      let shared;
      HTMLCanvasElement.prototype.getContext = function (type, ...rest) {
        const context = getContext.call(this, type, ...rest);
        if (type === "webgl2") shared = context;
        return context;
      };
      const views = [
        mountIcon({ src: "/pack.riv", icon: "Home" }),
        mountPlayer({ src: "/everything.riv", assets: false }),
      ];
      await until(() => views.every(({ log }) => log.loads));
      shared.getExtension("WEBGL_lose_context").loseContext();
      await until(() => views.every(({ log }) => log.errors.length));
      return views.flatMap(({ log }) => log.errors);
    });
    expect(errors).toEqual(Array(2).fill(expect.stringContaining("WebGL context")));
  });
});

describeTools("react-18", "An app on React 18 that has only @rive-app/react-canvas", () => {
  it("compiles, and shares that package's runtime", async () => {
    const own = `import { useRive } from "@rive-app/react-canvas"; window.useRive = useRive;`;
    const { app, script, open } = await site({ target: "react", tools: "react-18", more: own });
    const runtime = app
      .list("generated/_runtime")
      .map((name) => app.read(`generated/_runtime/${name}`));
    expect(new Set(runtime.join().match(/(?<=from ")@rive-app[^"]+/g))).toEqual(
      new Set(["@rive-app/react-canvas"]),
    );
    expect(packagesIn(script)).toEqual(["@rive-app/canvas"]);
    expect.soft(typecheck(app)).toBe("");
    await exercise(await open());
  });
});
