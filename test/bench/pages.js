// The scripts of the benchmark's pages. Each defines `start`, which resolves when the icons that
// can be seen have loaded.

export const COUNT = 500;

/** Four icons to a row and three rows to the window. */
export const VIEWPORT = { width: 480, height: 360 };
export const VISIBLE = 12;

export const html = `<!doctype html>
<style>body { margin: 0; width: 480px; font-size: 0 } canvas { width: 96px; height: 96px; margin: 12px }</style>
${"<canvas></canvas>".repeat(COUNT)}<script type="module" src="/main.js"></script>`;

/** The manual's recipe, with its advice to share one RiveFile. */
export const recipe = `
import { Rive, RiveFile, RuntimeLoader } from "@rive-app/canvas";
RuntimeLoader.setWasmUrl("/rive.wasm");
RuntimeLoader.setWasmFallbackUrl(null);
window.start = async () => {
  const riveFile = new RiveFile({ src: "/pack.riv", enableRiveAssetCDN: false });
  await riveFile.init();
  const loads = [...document.querySelectorAll("canvas")].map((canvas, at) => new Promise((loaded) => {
    const rive = new Rive({ canvas, riveFile, artboard: "OMNI_MagicBoard", stateMachine: "StateMachine", autoplay: true, onLoad() {
      rive.resizeDrawingSurfaceToCanvas();
      const input = (name) => rive.stateMachineInputs("StateMachine").find((each) => each.name === name);
      input("IconIndex").value = 1 + (at % 7);
      input("ColorStyle").value = 5;
      input("ClickTrigger").fire();
      loaded();
    } });
  }));
  await Promise.all(loads.slice(0, ${VISIBLE}));
};`;

export const ours = (options, out = "generated") => `
import { configureRuntime, createIcon } from "./${out}/starter/web";
configureRuntime({ wasmUrl: "/rive.wasm" });
window.start = async () => {
  const icons = [...document.querySelectorAll("canvas")].map((canvas, at) =>
    createIcon(canvas, { src: "/pack.riv", icon: 1 + (at % 7), color: 5, ...${JSON.stringify(options)} }));
  await Promise.all(icons.slice(0, ${VISIBLE}).map((icon) => icon.ready));
};`;

/** Mounts and unmounts React icons, ten at a time. */
export const churn = `
import { createRoot } from "react-dom/client";
import { flushSync } from "react-dom";
import { configureRuntime, OmniIcon } from "./generated/starter/react";
configureRuntime({ wasmUrl: "/rive.wasm" });

let memory;
for (const name of ["instantiate", "instantiateStreaming"]) {
  const real = WebAssembly[name];
  WebAssembly[name] = async (...args) => {
    const result = await real(...args);
    memory = Object.values((result.instance ?? result).exports).find((each) => each instanceof WebAssembly.Memory);
    return result;
  };
}
window.wasmBytes = () => memory.buffer.byteLength;

document.body.replaceChildren();
const root = createRoot(document.body.appendChild(document.createElement("div")));
const frame = () => new Promise(requestAnimationFrame);
window.churn = async (mounts) => {
  for (let done = 0; done < mounts; done += 10) {
    await new Promise((loaded) => {
      let left = 10;
      const icon = (_, key) => <OmniIcon key={key} src="/pack.riv" icon="Menu" onLoad={() => --left || loaded()} />;
      flushSync(() => root.render(Array.from({ length: 10 }, icon)));
    });
    await frame();
    flushSync(() => root.render(null));
  }
};`;
