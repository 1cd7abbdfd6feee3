import type { Model } from "../../model/types.js";
import type { Target, TargetFile } from "../target.js";
import { loadersFor, namesModules, playerEntry, webFiles } from "./entries.js";

interface Framework {
  readonly extension: "ts" | "tsx";
  /** The module in `runtime/` that holds its hooks for any Rive file. */
  readonly hooksFile?: string;
  /** Components that need a file of their own. */
  readonly iconFile?: TargetFile;
  readonly svgIconFile?: TargetFile;
  readonly playerFile?: TargetFile;
}

/** The hooks that a file has a use for. */
function hooksFor({ uses }: Model): string[] {
  const wanted = {
    useEvent: uses.events,
    useInput: uses.inputs || uses.nestedInputs,
    useProperty: uses.viewModels,
    useText: uses.textRuns,
    useTrigger: uses.viewModels,
  };
  return Object.entries(wanted).flatMap(([hook, yes]) => (yes ? hook : []));
}

/** A file's name as part of a custom element's tag, which allows few signs and no capitals. */
function tagWords(name: string): string {
  const words = name.toLowerCase().match(/(?:(?![\u0080-\u00bf])[\p{L}\p{N}])+/gu);
  return words?.join("-") ?? "file";
}

/** As for the web target, a pack's entry file re-exports the player, which is in `<name>-file`. */
export function componentFiles(
  name: string,
  { extension, hooksFile, iconFile, svgIconFile, playerFile }: Framework,
): Target["files"] {
  return (model, options) => {
    const hooks = hooksFile ? hooksFor(model) : [];
    const helpers = [...loadersFor(model), ...(model.uses.text ? ["setFallbackFonts"] : [])];
    const isSvg = options.renderer === "svg";
    const context = {
      isSvg,
      element: isSvg ? "svg" : "canvas",
      ...namesModules(options),
      webEntry: playerEntry(model),
      playerEntry: model.pack ? `${name}-file` : name,
      playerExports: ["RivePlayer", ...(hooksFile ? ["usePlayer"] : []), ...hooks, ...helpers].join(
        ", ",
      ),
      helpers: helpers.join(", "),
      hooks: hooks.join(", "),
      hooksFile,
      iconTag: `omni-icon-${tagWords(model.name)}`,
      playerTag: `rive-${tagWords(model.name)}`,
    };
    const icons = { path: `${name}.${extension}`, template: `${name}/icons.${extension}.hbs` };
    const player = {
      path: `${context.playerEntry}.${extension}`,
      template: `${name}/file.${extension}.hbs`,
    };
    const files = [
      ...(model.pack ? [icons, isSvg ? svgIconFile : iconFile] : []),
      ...(model.general && !isSvg ? [player, playerFile] : []),
    ];
    return [
      ...webFiles(model, options),
      ...files.flatMap((file) => (file ? { ...file, context } : [])),
    ];
  };
}
