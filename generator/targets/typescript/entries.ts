import { BUNDLED_FOLDER } from "../../base/walk.js";
import type { Model } from "../../model/types.js";
import type { RenderOptions, TargetFile } from "../target.js";
import { printLiteral, type Literal } from "./literal.js";

/** The pack's controller, on which every TypeScript adapter rests. */
export const CONTROLLER: TargetFile = { path: "controller.ts", template: "core/controller.ts.hbs" };

/** The file that holds the adapter for any Rive file. A pack's `web.ts` re-exports it. */
export const playerEntry = (model: Model): string => (model.pack ? "web-file" : "web");

const chosen = (parts: Record<string, boolean>) => Object.keys(parts).filter((key) => parts[key]);

const propertyTypes = ({ viewModels }: Model) =>
  new Set<string>(viewModels.flatMap(({ properties }) => properties.map(({ type }) => type)));

/** The functions that load what a file's properties can hold. */
export function loadersFor(model: Model): string[] {
  const types = propertyTypes(model);
  return chosen({ loadFont: types.has("font"), loadImage: types.has("image") });
}

/** Which parts of templates/web/file/ a file has a use for. */
function playerContext(model: Model) {
  const { uses } = model;
  const types = propertyTypes(model);
  const extras = chosen({
    lists: types.has("list"),
    swaps: ["image", "font", "artboard"].some((type) => types.has(type)),
  });
  // View models come first: binding one can replace the nested artboards that the others reach.
  const parts = chosen({
    data: uses.viewModels,
    inputs: uses.inputs || uses.nestedInputs,
    text: uses.textRuns,
    events: uses.events,
  });
  return {
    imports: [...parts, ...extras].sort(),
    parts: parts.map((part) => (part === "data" ? `data(${extras.join(", ")})` : part)).join(", "),
    loaders: loadersFor(model).join(", "),
  };
}

/** Where the copy of a `.riv` for the bundler lies in its output folder. Any bundler takes this name. */
export const bundledPath = (fileName: string): string =>
  `${BUNDLED_FOLDER}/${fileName.replace(/[^\w.-]/g, "_")}`;

/** The modules that entry files take `pack` and `riveFile` from. Each adds to what `index.ts` has. */
export function namesModules({ renderer, bundle, stills }: RenderOptions): {
  packModule: string;
  fileModule: string;
} {
  if (renderer === "svg") return { packModule: "recording", fileModule: "index" };
  if (bundle) return { packModule: "bundled", fileModule: "bundled" };
  return { packModule: stills ? "stills" : "index", fileModule: "index" };
}

/** With the SVG renderer, the pack with its recorded frames. */
export function recordingFile({ pack }: Model): TargetFile {
  const recording = printLiteral(pack?.recording as Literal);
  return { path: "recording.ts", template: "svg/recorded-pack.ts.hbs", context: { recording } };
}

/** The files of the web target, on which those of the frameworks rest. */
export function webFiles(model: Model, options: RenderOptions): TargetFile[] {
  if (options.renderer === "svg") {
    return [CONTROLLER, { path: "web.ts", template: "svg/web.ts.hbs" }, recordingFile(model)];
  }
  const context = namesModules(options);
  const files: TargetFile[] = [];
  if (model.pack && !model.pack.artboards) files.push(CONTROLLER);
  if (model.pack) files.push({ path: "web.ts", template: "web/icons.ts.hbs", context });
  if (model.general) {
    const needsNoOptions = options.bundle !== undefined && !model.uses.referencedAssets;
    const path = `${playerEntry(model)}.ts`;
    files.push({
      path,
      template: "web/file.ts.hbs",
      context: { ...context, ...playerContext(model), needsNoOptions },
    });
  }
  if (model.pack?.stills) {
    const artwork = printLiteral(model.pack.stills as unknown as Literal);
    files.push({ path: "stills.ts", template: "web/stills.ts.hbs", context: { artwork } });
  }
  if (options.bundle) {
    const riv = `./${bundledPath(model.fileName)}`;
    files.push({
      path: "bundled.ts",
      template: "web/bundled.ts.hbs",
      context: { riv, rivQuery: `${riv}?no-inline` },
    });
  }
  return files;
}
