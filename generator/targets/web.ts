import type { Model } from "../model/types.js";
import type { Target, TargetFile } from "./target.js";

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

export const web: Target = (model) => {
  const files: TargetFile[] = [];
  if (model.pack) files.push(CONTROLLER, { path: "web.ts", template: "web/icons.ts.hbs" });
  if (model.general) {
    const path = `${playerEntry(model)}.ts`;
    files.push({ path, template: "web/file.ts.hbs", context: playerContext(model) });
  }
  return files;
};
