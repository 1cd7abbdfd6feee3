// The script of the page that `omnifx-codegen preview` writes. scripts/build-preview.ts bundles it.
import { configureRuntime } from "../../../../templates/web/rive.js";
import { toast } from "./clipboard.js";
import { field, radios, select } from "./controls.js";
import type { FileData, PageData } from "./data.js";
import { counted, fill, h, problem, reasonOf } from "./dom.js";
import { embeddedUrl } from "./embedded.js";
import { showGallery } from "./gallery/index.js";
import { showPlayer } from "./player/index.js";

const THEMES = [
  { label: "Auto", scheme: "" },
  { label: "Light", scheme: "light" },
  { label: "Dark", scheme: "dark" },
];

const { notice, files } = JSON.parse(
  document.getElementById("data")?.textContent ?? "",
) as PageData;
const heading = h("div", { class: "heading" });
const main = h("main");
const runtimeReady = embeddedUrl("wasm", "application/wasm").then((wasmUrl) =>
  configureRuntime({ wasmUrl, assetCdn: false }),
);
let current: AbortController | undefined;

async function open(file: FileData): Promise<void> {
  current?.abort();
  const { signal } = (current = new AbortController());
  const { view, fileName } = file;
  const contents =
    view.kind === "gallery"
      ? counted(view.choices.icon.length, "icon")
      : counted(view.artboards.length, "artboard");
  fill(
    heading,
    h("h1", {}, file.name),
    file.sample && h("span", { class: "badge" }, "Sample"),
    h("p", {}, `${fileName} · ${contents}`),
  );
  fill(main);
  main.className = view.kind;

  function fail(error: unknown): void {
    if (signal.aborted) return;
    current?.abort();
    fill(main, problem(`${fileName} cannot be played: ${reasonOf(error)}`));
  }
  try {
    const [src] = await Promise.all([embeddedUrl(`riv${files.indexOf(file)}`), runtimeReady]);
    if (signal.aborted) return;
    const host = { main, file, src, signal, fail };
    if (view.kind === "gallery") showGallery(view, host);
    else showPlayer(view, host);
  } catch (error) {
    fail(error);
  }
}

const chooser = select(files, ({ name }) => name, open);
const themes = radios("Theme", "segments", THEMES, ({ scheme }) => {
  document.documentElement.style.colorScheme = scheme;
});
const tools = h("div", { class: "tools" }, files.length > 1 && field("File", chooser), themes);
document.body.prepend(
  h("header", {}, heading, tools, h("p", { class: "notice" }, notice)),
  main,
  toast,
);
if (files[0]) void open(files[0]);
