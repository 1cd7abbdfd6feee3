// The view of an icon pack: every icon in a grid, beside a panel of controls.
import { createIcon } from "../../../../../templates/web/icon.js";
import { copy } from "../clipboard.js";
import { button, field, radios, section, select, toggle } from "../controls.js";
import type { Choice, GalleryData } from "../data.js";
import { fill, h, shown } from "../dom.js";
import type { Host } from "../host.js";
import { makeGrid } from "./grid.js";
import { codeFor, type Look } from "./look.js";
import { withSvgBeside } from "./side-by-side.js";
import { makeStage } from "./stage.js";
import { makeTiles, type Draw } from "./tiles.js";

export function showGallery(data: GalleryData, { main, src, signal, fail }: Host): void {
  const { pack, choices, snippets } = data;
  const morphs = !pack.artboards;
  const look: Look = {
    color: data.color,
    background: choices.background[0]?.value ?? 0,
    hover: choices.hover[0]?.value ?? 0,
    gradient: false,
    disabled: false,
  };
  let snippet = snippets.find(({ target }) => target === data.target);
  let chosen = choices.icon[0];

  const draw: Draw = (canvas, options) =>
    createIcon(pack, canvas, { src, lazy: false, onError: fail, ...look, ...options });
  const stage = makeStage(choices.icon, morphs, withSvgBeside(draw, data, look), signal, (icon) => {
    chosen = icon;
    refresh();
  });
  const tiles = makeTiles(data, draw, signal, (icon) => {
    stage.morphTo(icon);
    void copy(code.textContent ?? "");
  });
  const imports = h("code", { class: "imports" });
  const code = h("code", { class: "usage" });

  function refresh(): void {
    if (!snippet || !chosen) return;
    const lines = codeFor(snippet, choices, chosen, look);
    imports.textContent = lines.imports;
    fill(
      code,
      lines.usage.map((piece) => h("span", {}, piece)),
    );
    tiles.mark(chosen);
    // With no background, a white icon on the light theme would not be seen at all.
    const color = choices.color.find(({ value }) => value === look.color);
    main.dataset.backdrop = pack.artboards ? "grey" : (look.background === 0 && color?.theme) || "";
  }

  function restyle(changes: Partial<Look>): void {
    Object.assign(look, changes);
    stage.icon.set(changes);
    tiles.restyle(changes);
    refresh();
  }

  const setInput = (name: string, value: boolean | number) =>
    restyle({ inputs: { ...look.inputs, [name]: value } });

  function fire(trigger: string): void {
    stage.icon.fire(trigger);
    tiles.fire(trigger);
  }

  const targets = select(
    snippets,
    ({ label }) => label,
    (next) => {
      snippet = next;
      refresh();
    },
    snippet,
  );

  // On a phone, open sections would push the icons off the first screen.
  const roomy = matchMedia("(min-width: 760px)").matches;
  const style = pack.artboards
    ? inputSection(pack, setInput, fire, roomy)
    : styleSection(choices, look, restyle, roomy);
  const copyAll = () => copy(`${imports.textContent}\n\n${code.textContent}`.trim());
  const source = section(
    "Code",
    roomy,
    h("pre", {}, imports, code),
    h(
      "div",
      { class: "row" },
      button("Copy", () => copy(code.textContent ?? "")),
      button("Copy with imports", copyAll),
    ),
  );
  fill(
    main,
    h("aside", { class: "panel", "aria-label": "Controls" }, stage.element, style, source),
    makeGrid(tiles.all, morphs, field("Copy as", targets, "inline"), signal),
  );
  refresh();
}

/** An icon set has no styles, but its icons may share inputs. */
function inputSection(
  { extraInputs }: GalleryData["pack"],
  setInput: (name: string, value: boolean | number) => void,
  fire: (trigger: string) => void,
  roomy: boolean,
): HTMLElement | false {
  const controls = Object.entries(extraInputs).map(([name, type]) => {
    if (type === "trigger") return button(`Fire ${shown(name)}`, () => fire(name));
    if (type === "boolean")
      return field(
        shown(name),
        toggle((on) => setInput(name, on)),
        "switch",
      );
    const input = h("input", { type: "number", step: "any" });
    input.addEventListener("input", () => {
      if (Number.isFinite(input.valueAsNumber)) setInput(name, input.valueAsNumber);
    });
    return field(shown(name), input);
  });
  return controls.length > 0 && section("Inputs", roomy, h("div", { class: "row" }, ...controls));
}

function styleSection(
  choices: GalleryData["choices"],
  look: Look,
  restyle: (changes: Partial<Look>) => void,
  roomy: boolean,
): HTMLElement {
  function chooser(title: string, set: "color" | "background" | "hover"): HTMLElement {
    const first = choices[set].find(({ value }) => value === look[set]);
    const choose = ({ value }: Choice) => restyle({ [set]: value });
    return radios(title, set === "hover" ? "segments" : "swatches", choices[set], choose, first);
  }
  const switcher = (title: string, key: "gradient" | "disabled") =>
    field(
      title,
      toggle((on) => restyle({ [key]: on })),
      "switch",
    );
  return section(
    "Style",
    roomy,
    chooser("Colour", "color"),
    chooser("Background", "background"),
    chooser("Hover", "hover"),
    h("p", { class: "hint no-hover" }, "Hover stays off on touch screens and with reduced motion."),
    h("div", { class: "row" }, switcher("Gradient", "gradient"), switcher("Disabled", "disabled")),
  );
}
