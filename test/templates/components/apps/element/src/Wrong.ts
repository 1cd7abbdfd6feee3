import { Icon as CoreIcon } from "./generated/core";
import { RivePlayer } from "./generated/everything/element";
import { ColorStyle, Icon } from "./generated/starter";
import { OmniIcon } from "./generated/starter/element";

const icon = document.createElement("omni-icon-starter");
icon.icon = Icon.Menu;
icon.icon = "Rocket"; // wrong
icon.icon = ColorStyle.Red; // wrong
icon.icon = CoreIcon.Menu; // wrong
new OmniIcon().show(8); // wrong
icon.addEventListener("error", ({ detail }) => detail.message);
icon.addEventListener("click", ({ clientX }) => clientX);
icon.addEventListener("morphend", ({ detail }) => detail === 9); // wrong
document.body.append(icon);

// With two packs, the shared tag takes what either has.
const either = document.createElement("omni-icon");
either.icon = "Menu";
either.icon = 21; // wrong

const player = document.createElement("rive-everything");
player.inputs = { level: 1 };
player.inputs = { wind: 1 }; // wrong
player.addEventListener("riveevent", ({ detail }) => detail.name === "Tapped"); // wrong
new RivePlayer<"Main", "Ambient">().inputs = { wind: 1 };
