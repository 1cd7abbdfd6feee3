import { BUNDLED_FOLDER } from "../../base/walk.js";
import type { Model } from "../../model/types.js";
import type { RenderOptions, TargetFile } from "../target.js";

/** The pack's controller, on which every TypeScript adapter rests. */
export const CONTROLLER: TargetFile = { path: "controller.ts", template: "core/controller.ts.hbs" };

/** The file that holds the adapter for any Rive file. A pack's `web.ts` re-exports it. */
export const playerEntry = (model: Model): string => (model.pack ? "web-file" : "web");

/** Which parts of templates/web/file/ a file has a use for. */
function playerContext({ uses, viewModels }: Model) {
  const types = new Set<string>(
    viewModels.flatMap(({ properties }) => properties.map(({ type }) => type)),
  );
  const chosen = (parts: Record<string, boolean>) => Object.keys(parts).filter((key) => parts[key]);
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
    loaders: chosen({ loadFont: types.has("font"), loadImage: types.has("image") }).join(", "),
  };
}

/** Where the copy of a `.riv` for the bundler lies in its output folder. Any bundler takes this name. */
export const bundledPath = (fileName: string): string =>
  `${BUNDLED_FOLDER}/${fileName.replace(/[^\w.-]/g, "_")}`;

/** The module that entry files take `pack` and `riveFile` from. */
export const namesModule = ({ bundle }: RenderOptions): string => (bundle ? "bundled" : "index");

/** The files of the web target, on which those of the frameworks rest. */
export function webFiles(model: Model, options: RenderOptions): TargetFile[] {
  const context = { namesModule: namesModule(options) };
  const files: TargetFile[] = [];
  if (model.pack) files.push(CONTROLLER, { path: "web.ts", template: "web/icons.ts.hbs", context });
  if (model.general) {
    const needsNoOptions = options.bundle !== undefined && !model.uses.referencedAssets;
    const path = `${playerEntry(model)}.ts`;
    files.push({
      path,
      template: "web/file.ts.hbs",
      context: { ...context, ...playerContext(model), needsNoOptions },
    });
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
