// Runs in a page: gives Rive's own renderer and an SVG icon the same calls, and compares the pixels.
import { RuntimeLoader } from "@rive-app/canvas";
import { createController } from "./generated/pack/controller";
import { pack } from "./generated/pack/index";
import { createIcon } from "./generated/pack/web";

const SIZE = 192;
/** In milliseconds. No morph of these packs ends within a millisecond of a frame. */
const FRAME = 17.3;

RuntimeLoader.setWasmUrl("/rive.wasm");
RuntimeLoader.setWasmFallbackUrl(null);
const rive = await RuntimeLoader.awaitInstance();
const bytes = new Uint8Array(await (await fetch("/pack.riv")).arrayBuffer());
const file = await rive.load(bytes, undefined, false);

const makeCanvas = () =>
  Object.assign(document.createElement("canvas"), { width: SIZE, height: SIZE });

/** A scene is options to start with, then calls such as `["show", 2]`, and numbers of frames. */
function drawWithRive({ start, steps }) {
  const artboard = file.artboardByName(pack.artboard);
  const definition = artboard.stateMachineByName(pack.stateMachine);
  const machine = new rive.StateMachineInstance(definition, artboard);
  const inputs = Array.from({ length: machine.inputCount() }, (_, at) => machine.input(at));
  const input = (name) => inputs.find((each) => each.name === name);
  const controller = createController(start);
  controller.connect({
    setNumber: (name, value) => (input(name).asNumber().value = value),
    setBoolean: (name, value) => (input(name).asBool().value = value),
    fire: (name) => input(name).asTrigger().fire(),
  });
  // In some packs a style needs the trigger, which a hidden icon would not get.
  input("ClickTrigger").asTrigger().fire();
  function advance(milliseconds) {
    machine.advanceAndApply(milliseconds / 1000);
    const count = machine.stateChangedCount();
    controller.observe(
      Array.from({ length: count }, (_, at) => machine.stateChangedNameByIndex(at)),
    );
    controller.advance(milliseconds);
  }
  for (let step = 0; step < 20; step++) advance(100);
  // What loops for ever is left out of a recording, which shows it as it is after a minute.
  advance(58_000 - FRAME * steps.reduce((sum, step) => sum + (Array.isArray(step) ? 0 : step), 0));
  for (const step of steps) {
    if (Array.isArray(step)) controller[step[0]](step[1]);
    for (let left = Array.isArray(step) ? 1 : step; left > 0; left--)
      advance(Array.isArray(step) ? 0 : FRAME);
  }

  const canvas = makeCanvas();
  const renderer = rive.makeRenderer(canvas);
  const frame = { minX: 0, minY: 0, maxX: SIZE, maxY: SIZE };
  renderer.clear();
  renderer.save();
  renderer.align(rive.Fit.contain, rive.Alignment.center, frame, artboard.bounds);
  artboard.draw(renderer);
  renderer.restore();
  rive.resolveAnimationFrame();
  for (const each of [renderer, machine, artboard]) each.delete();
  return canvas;
}

let [now, waiting] = [0, []];
function advanceClock(milliseconds) {
  now += milliseconds;
  for (const callback of waiting.splice(0)) callback(now);
}

async function drawWithSvg({ start, steps }) {
  const real = window.requestAnimationFrame;
  window.requestAnimationFrame = (callback) => waiting.push(callback);
  const svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  const icon = createIcon(svg, start);
  for (const step of steps) {
    if (Array.isArray(step)) icon[step[0]](step[1]);
    for (let left = Array.isArray(step) ? 1 : step; left > 0; left--)
      advanceClock(Array.isArray(step) ? 0 : FRAME);
  }
  const markup = new XMLSerializer().serializeToString(svg);
  icon.destroy();
  advanceClock(0);
  window.requestAnimationFrame = real;

  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(markup)}`;
  await image.decode();
  const canvas = makeCanvas();
  canvas.getContext("2d").drawImage(image, 0, 0, SIZE, SIZE);
  return canvas;
}

const pixelsOf = (canvas) => canvas.getContext("2d").getImageData(0, 0, SIZE, SIZE).data;

function inkOf(pixels) {
  return pixels.reduce((sum, value, at) => (at % 4 === 3 ? sum + value / 255 : sum), 0);
}

function differenceOf(one, other) {
  const shown = (pixels, at, channel) =>
    ((channel < 3 ? pixels[at + channel] / 255 : 1) * pixels[at + 3]) / 255;
  let sum = 0;
  for (let at = 0; at < one.length; at += 4) {
    if (one[at + 3] + other[at + 3] === 0) continue;
    const gap = (channel) => Math.abs(shown(one, at, channel) - shown(other, at, channel));
    sum += Math.max(gap(0), gap(1), gap(2), gap(3));
  }
  return sum;
}

/**
 * For each scene, the difference as a share of the icon's ink, and how far Rive's frame is from the
 * one that the scene began with. With `showPairs`, the page becomes a contact sheet.
 */
window.compareScenes = async (scenes, showPairs) => {
  const atRest = new Map();
  const results = [];
  for (const scene of scenes) {
    const key = JSON.stringify(scene.start);
    if (!atRest.has(key)) atRest.set(key, pixelsOf(drawWithRive({ ...scene, steps: [] })));
    const pair = [drawWithRive(scene), await drawWithSvg(scene)];
    if (showPairs) document.body.appendChild(document.createElement("div")).append(...pair);
    const [theirs, ours] = pair.map(pixelsOf);
    const ink = Math.max(inkOf(theirs), inkOf(atRest.get(key)), 1);
    const [difference, moved] = [ours, atRest.get(key)].map((each) => differenceOf(theirs, each));
    results.push({ scene, difference: difference / ink, moved: moved / ink });
  }
  return results;
};
