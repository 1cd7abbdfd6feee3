// Whatever the layout, the box is the one that CSS asks for, and the picture is there and sharp.
/* global createIcon, createPlayer, tryLayout */
import fc from "fast-check";
import { beforeAll, expect, it } from "vitest";
import { buildFile } from "../../fixtures/index.js";
import { makeApp } from "../../support/app.js";
import { bundle, describeBrowser, openPage } from "../../support/browser.js";
import { sampleBytes } from "../../support/runtime.js";

const SQUARE = buildFile({
  artboards: [
    {
      name: "A",
      size: 100,
      animations: ["idle"],
      squares: [{ name: "all", size: 100, color: 0xffff0000 }],
    },
  ],
});

const scene = fc.record({
  kind: fc.constantFrom("frozen icon", "icon", "paused player", "player"),
  parent: fc.constantFrom(
    "display:block",
    "display:flex",
    "display:flex;flex-direction:column",
    "display:flex;align-items:center",
    "display:grid;grid-template-columns:1fr 2fr",
    "display:grid;place-items:center",
  ),
  size: fc.constantFrom(
    "width:48px;height:48px",
    "width:50.5px;height:70.25px",
    "width:100%",
    "width:33.3%;aspect-ratio:1",
    "flex:1;min-width:0;height:80px",
    "height:60px",
  ),
  box: fc.constantFrom(
    "",
    "box-sizing:border-box;border:1px solid",
    "box-sizing:border-box;padding-right:16px",
    "padding:3px 7px;border:2px solid",
  ),
  transform: fc.constantFrom("none", "scale(.95)", "scale(.5) rotate(20deg)"),
  steps: fc.array(fc.constantFrom("hide and show", "shrink", "grow"), {
    minLength: 1,
    maxLength: 3,
  }),
});

/** Runs in the page. Beside the canvas stands a twin that nothing draws on, whose box CSS alone decides. */
async function tryOne({ kind, parent, size, box, transform, steps }) {
  const markup = `<div style="width:400px;transform:${transform};${parent}"><canvas style="${size};${box}"></canvas></div>`;
  document.body.innerHTML = `<section>${markup}</section><section>${markup}</section>`;
  const [canvas, twin] = document.querySelectorAll("canvas");
  const freeze = kind === "frozen icon";
  const drawn = kind.endsWith("icon")
    ? createIcon(canvas, { src: "/omnifx_starter.riv", icon: "Home", background: 2, freeze })
    : await createPlayer(canvas, { src: "/square.riv", autoplay: kind === "player" });
  await drawn.settled?.();

  function look() {
    const boxOf = ({ offsetWidth, offsetHeight }) => [offsetWidth, offsetHeight];
    const { data, width, height } = canvas
      .getContext("2d")
      .getImageData(0, 0, canvas.width, canvas.height);
    const isInked = (x, y) => data[(y * width + x) * 4 + 3] > 128;
    const across = [...Array(width).keys()].filter((x) => isInked(x, height >> 1)).length;
    const down = [...Array(height).keys()].filter((y) => isInked(width >> 1, y)).length;
    const style = getComputedStyle(canvas);
    const inner = (client, ...sides) =>
      sides.reduce((rest, side) => rest - parseFloat(style[side]), client);
    const content = [
      inner(canvas.clientWidth, "paddingLeft", "paddingRight"),
      inner(canvas.clientHeight, "paddingTop", "paddingBottom"),
    ];
    const isSharp = [width, height].every(
      (pixels, at) => Math.abs(pixels - content[at] * devicePixelRatio) <= devicePixelRatio + 1,
    );
    const fault =
      (boxOf(canvas).join() !== boxOf(twin).join() &&
        `is ${boxOf(canvas)} and not ${boxOf(twin)}`) ||
      (!isSharp && `has ${[width, height]} pixels for ${content}`) ||
      (across < 0.8 * Math.min(width, height) && "is blank, or too small") ||
      (Math.abs(across - down) > 2 && `is drawn ${across} by ${down}`);
    return fault || [];
  }

  const faults = [];
  for (const step of ["none", ...steps]) {
    const each = (change) => document.querySelectorAll("section").forEach(change);
    if (step === "hide and show") {
      each((section) => (section.hidden = true));
      await frames(3);
      each((section) => (section.hidden = false));
    } else if (step !== "none") {
      each(({ firstChild }) => (firstChild.style.width = step === "shrink" ? "320px" : "433.3px"));
    }
    await frames(3);
    faults.push(...[look()].flat().map((fault) => `After ${step}, it ${fault}.`));
  }
  drawn.destroy();
  return faults;
}

const SCRIPT = `
import { configureRuntime, createIcon } from "./generated/starter/web";
import { createPlayer } from "./generated/square/web";
configureRuntime({ wasmUrl: "/rive.wasm" });
Object.assign(window, { createIcon, createPlayer, tryLayout: ${tryOne} });
window.frames = async (count) => {
  while (count--) await new Promise(requestAnimationFrame);
};`;

describeBrowser("A canvas in any layout", () => {
  let app, script;
  beforeAll(async () => {
    app = makeApp({
      "omnifx_starter.riv": sampleBytes("starter"),
      "square.riv": SQUARE,
    }).linkModules();
    app.run("--pack", "starter", "--riv", "square.riv");
    script = await bundle(app, SCRIPT);
  });

  it.each([1, 1.5, 2])("keeps its box and its picture at pixel ratio %d", async (ratio) => {
    const page = await openPage(app, { script, context: { deviceScaleFactor: ratio } });
    const numRuns = Number(process.env.FUZZ_RUNS ?? 20);
    for (const each of fc.sample(scene, { seed: ratio * 10, numRuns })) {
      expect
        .soft(await page.evaluate((one) => tryLayout(one), each), JSON.stringify(each))
        .toEqual([]);
    }
    expect(page.noise).toEqual([]);
  });

  it("is drawn each time that its dialog opens", async () => {
    const body = `<style>dialog[open] { animation: grow 150ms } @keyframes grow { from { transform: scale(.95) } }</style>
      <dialog><canvas style="width:48px;height:48px"></canvas></dialog>`;
    const page = await openPage(app, { script, body });
    const seen = await page.evaluate(async () => {
      const [dialog, canvas] = document.querySelectorAll("dialog, canvas");
      const icon = createIcon(canvas, { src: "/omnifx_starter.riv", icon: "Home", freeze: true });
      const openings = [];
      while (openings.length < 3) {
        dialog.showModal();
        await icon.settled();
        await frames(20);
        openings.push([
          canvas.width,
          canvas.getContext("2d").getImageData(0, 0, 48, 48).data.some(Boolean),
        ]);
        dialog.close();
        await frames(3);
      }
      return openings;
    });
    expect(seen).toEqual(Array(3).fill([48, true]));
  });
});
