import wasmUrl from "@rive-app/canvas/rive.wasm?url";
import { Icon, iconName } from "./generated/starter";
import { configureRuntime, setOmniIconDefaults } from "./generated/starter/element";
import "./generated/core/element";
import "./generated/everything/element";

configureRuntime({ wasmUrl });
setOmniIconDefaults({ src: "/omnifx_starter.riv", color: "Blue" });

document.body.innerHTML = `
  <button id="toggle"><omni-icon icon="home" label="Menu"></omni-icon></button>
  <omni-icon-core src="/omnifx_core.riv" icon="1"></omni-icon-core>
  <p id="icons"><span></span> <span></span></p>
  <rive-everything src="/everything.riv" label="Dashboard"></rive-everything>`;

const [shown, own] = document.querySelectorAll("span");
const icon = document.querySelector("omni-icon");
const core = document.querySelector("omni-icon-core");
const player = document.querySelector("rive-everything");
if (!icon || !core || !player) throw new Error("An element is missing.");

icon.addEventListener("morphend", () =>
  shown?.replaceChildren(iconName(icon.handle?.icon as Icon)),
);
core.addEventListener("morphend", ({ detail }) => own?.replaceChildren(String(detail)));
icon.addEventListener("click", () => {
  icon.setAttribute("icon", "menu");
  core.icon = "Menu";
});
player.assets = false;
player.file = { enableRiveAssetCDN: false };
