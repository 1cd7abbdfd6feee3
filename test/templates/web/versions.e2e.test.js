/* global canvas, file, icons, plain, start */
import fs from "node:fs";
import { beforeAll, expect, it } from "vitest";
import { buildFile, everything, png } from "../../fixtures/index.js";
import { complaints } from "../components/site.js";
import { bundle, openPage } from "../../support/browser.js";
import { chromiumPath } from "../../support/chromium.js";
import { describeWith } from "../../support/tools.js";
import { typecheck } from "../../support/typescript.js";
import { appWith, hasRives } from "../../support/rive-versions.js";

const SCRIPT = `
import * as icons from "./generated/starter/web";
import * as file from "./generated/everything/web";
import * as plain from "./generated/plain/web";
icons.configureRuntime({ wasmUrl: "/rive.wasm" });
const canvas = () => document.body.appendChild(document.createElement("canvas"));
Object.assign(window, { icons, file, plain, canvas });
window.frames = async (count = 4) => {
  while (count--) await new Promise(requestAnimationFrame);
};
window.start = (options) => file.createPlayer(canvas(), { src: "/everything.riv", assets: false, ...options });`;

const PLAIN = buildFile({
  artboards: [
    {
      name: "A",
      animations: ["idle"],
      machines: [{ name: "M", inputs: [{ name: "level", type: "number" }] }],
    },
  ],
});

async function site(version) {
  const app = appWith(version, {
    "plain.riv": PLAIN,
    "blue.png": png(0x0000ff),
    // Rive crashes on a view model with a type of property that it does not know yet.
    "everything.riv": everything({ fontProperty: false }),
  });
  const inputs = ["--pack", "starter", "--riv", "everything.riv", "--riv", "plain.riv"];
  expect(app.run(...inputs, "--target", "react,element").status).toBe(0);
  const script = await bundle(app, SCRIPT);
  const routes = {
    "/rive.wasm": fs.readFileSync(app.path("node_modules/@rive-app/canvas/rive.wasm")),
  };
  async function run(work) {
    const page = await openPage(app, { script, routes });
    const result = await page.evaluate(work);
    expect(complaints(page)).toEqual([]);
    return result;
  }
  return { app, run };
}

const describeVersion = (version, body) =>
  describeWith(
    "Chromium or test/toolchains/rive",
    chromiumPath && hasRives,
    `On Rive ${version}`,
    body,
  );

for (const version of ["2.26", "react-canvas 4.23.4", "2.40", "2.42", "newest"]) {
  describeVersion(version, () => {
    let app, run;
    beforeAll(async () => void ({ app, run } = await site(version)));

    it("the output compiles under strict TypeScript", () => {
      expect(typecheck(app)).toBe("");
    });

    it("an icon morphs, from a URL and from bytes", async () => {
      const opened = await run(async () => {
        const bytes = await (await fetch("/omnifx_starter.riv")).arrayBuffer();
        const results = [];
        for (const src of [
          "/omnifx_starter.riv",
          bytes,
          new Uint8Array(bytes),
          new Blob([bytes]),
        ]) {
          const element = canvas();
          const icon = icons.createIcon(element, { src, icon: "Home", color: "Blue" });
          await icon.settled();
          const home = element.toDataURL();
          icon.show("Menu");
          await icon.settled();
          results.push(`${element.dataset.icon} ${element.toDataURL() !== home}`);
        }
        return results;
      });
      expect(opened).toEqual(Array(4).fill("Menu true"));
    });

    it("a player starts its machine, and takes inputs", async () => {
      const result = await run(async () => {
        const src = await (await fetch("/plain.riv")).arrayBuffer();
        const { rive, inputs } = await plain.createPlayer(canvas(), { src, inputs: { level: 2 } });
        return [rive.playingStateMachineNames, inputs.get("level")];
      });
      expect(result).toEqual([["M"], 2]);
    });

    if (version === "2.26") {
      it("a view model fails with an error that names the runtime", async () => {
        expect(await run(() => start().catch(String))).toMatch(
          /^RiveVersionError: @rive-app\/canvas 2\.26\.0 is too old for view models/,
        );
      });
      return;
    }

    it("a player has nested inputs, text, events and states", async () => {
      const result = await run(async () => {
        const { inputs, text, events, onState } = await start({ text: { headline: "Hi" } });
        const log = [];
        await frames();
        events.onAny(({ name }) => log.push(name));
        onState(() => log.push("state"));
        inputs.set("Card/isOpen", true);
        inputs.set("level", 3);
        inputs.fire("ping");
        await frames();
        return [
          inputs.get("Card/isOpen"),
          text.get("headline"),
          log.includes("state"),
          log.some((each) => each !== "state"),
        ];
      });
      expect(result).toEqual([true, "Hi", true, true]);
    });

    it("a player binds values, triggers, lists, images and artboards", async () => {
      const result = await run(async () => {
        const { data, createInstance } = await start({
          data: { score: 5, owner: { name: "Ada" } },
        });
        let fired = 0;
        data.on("refresh", () => fired++);
        data.fire("refresh");
        const items = data.get("items");
        data.set("items", [createInstance(items[0].viewModel), ...items.toReversed()]);
        data.set("picture", await file.loadImage("/blue.png"));
        data.set("slot", "Star");
        await frames();
        const kinds = data.get("items").map(({ viewModel }) => viewModel);
        return [data.get("score"), data.get("owner/name"), fired, kinds];
      });
      expect(result).toEqual([5, "Ada", 1, ["Item", "Item", "Item"]]);
    });
  });
}

describeVersion("2.25, which is too old", () => {
  it("an icon fails with an error that names the runtime", async () => {
    const { run } = await site("2.25");
    const message = await run(() =>
      icons.createIcon(canvas(), { src: "/omnifx_starter.riv", icon: "Home" }).ready.catch(String),
    );
    expect(message).toMatch(/^RiveVersionError: .* is too old .* 2\.26 or later/);
  });
});
