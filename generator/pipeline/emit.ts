import { format } from "../output/format/index.js";
import type { Model } from "../model/types.js";
import { createEngine, render, type Engine } from "../output/render/index.js";
import type { OutputFile } from "../targets/target.js";
import type { LoadedModel } from "./load.js";
import type { Setup } from "./setup.js";

/** The files of a folder share their templates. */
const engines = new WeakMap<Setup, Engine>();

/** The finished text of every file of one output folder. */
export async function emit(
  loaded: LoadedModel,
  setup: Setup,
  directory: string,
): Promise<OutputFile[]> {
  const { targets, renderOptions, templates, prettier, job } = setup;
  const model = job.settings.pictures ? await withPictures(loaded) : loaded.model;
  const engine = engines.get(setup) ?? createEngine(templates);
  engines.set(setup, engine);
  const rendered = await render(model, targets, renderOptions, engine, templates);
  return format(rendered, model, { js: job.settings.js === true, prettier, directory });
}

async function withPictures({ model, source, warnings }: LoadedModel): Promise<Model> {
  const { addPictures } = await import("../headless/pictures/index.js");
  const drawn = await addPictures(model, source.riv);
  warnings.push(...drawn.warnings);
  return drawn.model;
}
