/* global Icon, attachIcon, canvas, color, createIcon, createPlayer, mount, opensOf, own, pack, renderIcon, rive */
import fs from "node:fs";
import { describe, expect, it } from "vitest";
import { buildFile, iconSet } from "../../fixtures/index.js";
import { complaints } from "../components/site.js";
import { makeApp } from "../../support/app.js";
import { bundle, describeBrowser, openPage } from "../../support/browser.js";
import { chromiumPath } from "../../support/chromium.js";
import { realStarterBytes, sampleBytes } from "../../support/runtime.js";
import { describeShared, describeWith } from "../../support/tools.js";
import { appWith, hasRives } from "../../support/rive-versions.js";
import { chooser, DOT } from "../../generator/rewrite/fixtures.js";

const CONVERT = ["--convert-inputs", "--copy-to", "public"];

/** `opensOf` reads Rive's own list of states, since listening for them is deprecated. */
const script = (name, more = "") => `
import * as web from "./generated/${name}/web";
import * as index from "./generated/${name}";
import * as rive from "@rive-app/canvas";
${more}
web.configureRuntime({ wasmUrl: "/rive.wasm" });
Object.assign(window, web, index, { rive });
window.frames = async (count = 4) => {
  while (count--) await new Promise(requestAnimationFrame);
};
window.canvas = () => {
  const made = document.body.appendChild(document.createElement("canvas"));
  made.style.cssText = "width:96px;height:96px";
  return made;
};
window.color = (of) => [...of.getContext("2d").getImageData(of.width / 4, of.height / 4, 1, 1).data].join();
window.opensOf = (instance, opens = []) => {
  const entered = () => instance.animator.stateMachines.flatMap((each) => each.statesChanged);
  instance.on("advance", () => opens.push(...entered().filter((state) => state.endsWith("_open"))));
  return opens;
};
window.mount = (options) => {
  const [opens, on] = [[], canvas()];
  const onLoad = (instance) => opensOf(instance, opens);
  const icon = createIcon(on, { src: "/public/omnifx_starter.riv", color: "Blue", onLoad, ...options });
  const ink = () => on.getContext("2d").getImageData(0, 0, on.width, on.height).data.filter((alpha, at) => at % 4 === 3 && alpha > 128).length;
  return Object.assign(icon, { opens, ink });
};`;

async function open(app, name, flags, more) {
  expect(app.run(...flags, ...CONVERT).status).toBe(0);
  const routes = {
    "/rive.wasm": fs.readFileSync(app.path("node_modules/@rive-app/canvas/rive.wasm")),
  };
  return openPage(app, { script: await bundle(app, script(name, more)), routes });
}

const PACK = ["--pack", "omnifx_starter.riv"];
const packApp = (bytes = sampleBytes("starter")) =>
  makeApp({ "omnifx_starter.riv": bytes }).linkModules();

/** Rive prints each notice once a page. So one that it prints now was neither due nor hidden before. */
async function expectNoNotices(page) {
  expect(complaints(page)).toEqual([]);
  const suppressed = await page.evaluate(() => {
    const probe = new rive.Rive({
      canvas: canvas(),
      src: "/missing.riv",
      stateMachines: "any",
      onStateChange() {},
    });
    probe.stateMachineInputs("any");
    probe.cleanup();
    return rive.Rive.suppressDeprecationWarnings;
  });
  expect(suppressed).toEqual([]);
  for (const id of ["state-machines-param", "state-change-events", "state-machine-inputs"])
    await expect.poll(() => page.noise.join()).toContain(`["${id}"]`);
}

/** Two icons, of which one is changed by calls and the other is clicked. */
async function expectMorphs(page) {
  const first = await page.evaluate(async () => {
    window.own = [mount({ icon: 1 }), mount({ icon: 7, color: "Red" })];
    await Promise.all(own.map(async (icon) => icon.ready.then(icon.settled)));
    const before = own[0].ink();
    own[0].show(2);
    // By now the icon is opening, when the file ignores a trigger.
    while (own[0].opens.length < 2) await frames(1);
    own[0].show(3);
    await own[0].settled();
    return {
      opens: own.map(({ opens }) => opens.length),
      inks: [before, own[0].ink()],
      last: own[0].opens.at(-1) === pack.openings[3],
    };
  });
  expect(first).toMatchObject({ opens: [3, 1], last: true });
  expect(new Set([0, ...first.inks]).size).toBe(3);
  await page.locator("canvas").nth(1).click();
  await page.waitForFunction(() => own[1].opens.length === 2);
  expect(await page.evaluate(() => own[0].opens.length)).toBe(3);
}

async function morphsWithoutNotices(bytes) {
  const page = await open(packApp(bytes), "starter", PACK);
  await expectMorphs(page);
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
  await expectNoNotices(page);
}

describeShared("the converted Starter pack", () => {
  describeBrowser("in Chromium", () => {
    it("morphs, with Rive's deprecation notices on and none printed", () =>
      morphsWithoutNotices(realStarterBytes()));
  });
});

describeBrowser("icons with convertInputs", () => {
  it("morph, each by itself, with Rive's deprecation notices on and none printed", () =>
    morphsWithoutNotices());

  it("play a morph once when a frame is long, and end it by their timing if Rive lists no states", async () => {
    const page = await open(packApp(), "starter", PACK);
    const opens = await page.evaluate(async () => {
      const icon = mount({ icon: 1 });
      await icon.ready.then(icon.settled);
      icon.show(2);
      icon.rive.advanceAndReportChanges(0.15);
      await icon.settled();
      const [machine] = icon.rive.animator.stateMachines;
      const states = Object.getOwnPropertyDescriptor(
        Object.getPrototypeOf(machine),
        "statesChanged",
      );
      icon.rive.on("advance", () =>
        icon.opens.push(...states.get.call(machine).filter((state) => state.endsWith("_open"))),
      );
      Object.defineProperty(machine, "statesChanged", { value: [] });
      icon.show(7);
      await icon.settled();
      return icon.opens;
    });
    expect(opens).toEqual(["home_open", "menu_open", "heart_open"]);
  });

  it("take over from a still in a component", async () => {
    const react = `
      import { createRoot } from "react-dom/client";
      import { OmniIcon } from "./generated/starter/react";
      import * as React from "react";
      const root = createRoot(document.body.appendChild(document.createElement("div")));
      window.React = React;
      window.renderIcon = (props) => root.render(<OmniIcon src="/public/omnifx_starter.riv" {...props} />);`;
    const page = await open(
      packApp(),
      "starter",
      [...PACK, "--stills", "--target", "react"],
      react,
    );
    const opens = await page.evaluate(async () => {
      const seen = opensOf(await new Promise((onLoad) => renderIcon({ icon: "Home", onLoad })));
      await frames();
      await new Promise((onMorphEnd) => renderIcon({ icon: "Menu", onMorphEnd }));
      return seen;
    });
    expect(opens).toEqual(["menu_open"]);
    await expectNoNotices(page);
  });

  it("give a clear error for a file that was not converted", async () => {
    const page = await open(packApp(), "starter", PACK);
    const messages = await page.evaluate(() => {
      const src = "/omnifx_starter.riv";
      const instance = new rive.Rive({ canvas: canvas(), src, stateMachine: pack.stateMachine });
      const icons = [mount({ src, onError() {} }), attachIcon(instance, { onError() {} })];
      return Promise.all(icons.map(({ ready }) => ready.catch(({ message }) => message)));
    });
    const message = expect.stringMatching(
      /omnifx_starter\.riv: its inputs are not converted\. Load the copy/,
    );
    expect(messages).toEqual([message, message]);
  });

  it("switch between the artboards of an icon set, and carry the inputs over", async () => {
    const page = await open(makeApp({ "icons.riv": iconSet() }).linkModules(), "icons", [
      "--pack",
      "icons.riv",
    ]);
    const colors = await page.evaluate(async () => {
      const on = canvas();
      const icon = createIcon(on, { src: "/public/icons.riv", icon: Icon.Home });
      await icon.ready;
      const seen = [];
      for (const change of [
        () => {},
        () => icon.set({ inputs: { active: true } }),
        () => icon.show(Icon.Star),
        () => icon.show(Icon.Bell),
      ]) {
        change();
        await frames();
        seen.push(color(on));
      }
      return seen;
    });
    expect(colors).toEqual(["255,0,0,255", "0,255,0,255", "255,255,255,255", "255,255,0,255"]);
    await expectNoNotices(page);
  });
});

describeBrowser("attachIcon with convertInputs", () => {
  async function withInstance(options) {
    const page = await open(packApp(), "starter", PACK);
    await page.evaluate((more) => {
      window.own = new rive.Rive({
        canvas: canvas(),
        src: "/public/omnifx_starter.riv",
        autoplay: true,
        ...more,
      });
    }, options);
    return page;
  }

  it.each([
    ["the original machine", { stateMachine: "StateMachine" }],
    ["the twin", { stateMachine: "StateMachine (view model)" }],
    [
      "the twin, with its own instance",
      { stateMachine: "StateMachine (view model)", autoBind: true },
    ],
  ])("drives an instance that plays %s, through a reset and a pause", async (_, options) => {
    const page = await withInstance(options);
    const result = await page.evaluate(async ({ stateMachine, autoBind }) => {
      const opens = opensOf(own);
      const icon = attachIcon(own, { icon: Icon.Menu });
      await icon.ready.then(icon.settled);
      own.reset({ stateMachine, autoBind, autoplay: true });
      await frames();
      await icon.settled();
      own.pause(stateMachine);
      icon.show(Icon.Heart);
      await frames();
      const isPaused = own.isPaused;
      own.play(stateMachine);
      await icon.settled();
      return [opens, isPaused, own.playingStateMachineNames];
    }, options);
    expect(result).toEqual([
      ["menu_open", "menu_open", "heart_open"],
      true,
      ["StateMachine (view model)"],
    ]);
    await expectNoNotices(page);
  });

  it("keeps the inputs that the app has set", async () => {
    const page = await withInstance({ stateMachine: "StateMachine" });
    const result = await page.evaluate(async () => {
      while (!own.activeArtboard) await frames(1);
      const input = (name) =>
        own.stateMachineInputs("StateMachine").find((each) => each.name === name);
      input("IconIndex").value = 4;
      input("ColorStyle").value = 9;
      await frames();
      const opens = opensOf(own);
      const { icon } = attachIcon(own);
      await frames();
      return [icon, opens, own.viewModelInstance.number("ColorStyle").value];
    });
    expect(result).toEqual([4, ["add_open"], 9]);
  });
});

describeBrowser("a player with convertInputs", () => {
  it("plays the twin, through its inputs and through its data, and the original when asked", async () => {
    const inputs = [
      { name: "level", type: "number" },
      { name: "a/b", type: "trigger" },
    ];
    const machines = [chooser("M", inputs, [["a/b"], ["level", "==", 1], ["level", "==", 2]])];
    const app = makeApp({
      "dot.riv": buildFile({ artboards: [{ name: "Main", squares: DOT, machines }] }),
      "dot.NAMING.md": "## level\n\n| level | Name |\n| --- | --- |\n| 1 | Low |\n| 2 | High |\n",
    }).linkModules();
    const page = await open(app, "dot", ["--riv", "dot.riv"]);
    const result = await page.evaluate(async () => {
      const src = "/public/dot.riv";
      const player = await createPlayer(canvas(), { src, inputs: { level: "Low" } });
      const original = await createPlayer(canvas(), { src, stateMachine: "M" });
      const states = [];
      player.onState((state) => states.push(state));
      original.onState((state) => states.push(`original ${state}`));
      await frames();
      player.data.set("level", "High");
      await frames();
      const level = player.inputs.get("level");
      player.rive.viewModelInstance.number("level").value = 0;
      player.inputs.fire("a/b");
      await frames();
      original.inputs.set("level", "Low");
      await frames();
      return [player.stateMachine, level, states];
    });
    expect(result).toEqual(["M (view model)", 2, ["M 1", "M 2", "M 0", "original M 1"]]);
    expect(complaints(page)).toEqual([]);
  });
});

describeWith("Chromium or test/toolchains/rive", chromiumPath && hasRives, "convertInputs", () => {
  describe.each(["react-canvas 4.23.4", "2.40", "2.42"])("on Rive %s", (version) => {
    it("morphs, and prints nothing", async () => {
      const page = await open(appWith(version), "starter", PACK);
      await expectMorphs(page);
      expect(complaints(page)).toEqual([]);
    });
  });

  it("warns of a Rive without view models, which then gives a clear error", async () => {
    const app = appWith("2.26");
    expect(app.run(...PACK, ...CONVERT).stderr).toMatch(
      /"convertInputs", its copy has .*converted inputs \(since 2\.31\.2\), which @rive-app\/canvas 2\.26\.0 lacks/,
    );
    const page = await open(app, "starter", PACK);
    const message = await page.evaluate(() =>
      mount({ onError() {} }).ready.catch((error) => error.message),
    );
    expect(message).toMatch(/is too old for "convertInputs"\. Upgrade/);
  });
});
