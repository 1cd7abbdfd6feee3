import type { Problem } from "../base/problems.js";
import type { Model } from "../model/types.js";
import { createFormatter, type Formatter } from "../output/format/index.js";
import { createEngine, type Engine } from "../output/render/engine.js";
import { render } from "../output/render/index.js";
import type { Source } from "../read/find/source.js";
import type { OutputFile } from "../targets/target.js";
import { loadModel, modelOptionsOf } from "./load.js";
import { checkRiveSupport } from "./rive-support.js";
import type { Setup } from "./setup.js";

/** The files of a folder share their templates and their runtime. */
const tools = new WeakMap<Setup, { engine: Engine; format: Formatter }>();

/** The finished text of every file of one output, and all that there is to warn of. */
export async function emit(
  source: Source,
  setup: Setup,
  directory: string,
): Promise<{ model: Model; files: OutputFile[]; warnings: Problem[]; notices: Problem[] }> {
  const { targets, renderOptions: options, runtime, templates, prettier, native } = setup;
  const { settings } = setup.job;
  const loaded = await loadModel(source, modelOptionsOf(setup.job));
  const warnings = [...loaded.warnings, ...checkRiveSupport(loaded, setup), ...native.warnings];
  const notices = [...loaded.notices, ...native.notices];
  if (settings.convertInputs && !loaded.original) {
    notices.push({
      file: source.riv.label,
      cause: 'The SVG renderer loads no .riv, so "convertInputs" has nothing to convert.',
      mend: 'Remove the setting. If a native target needs a converted copy, add "copyTo".',
    });
  }
  let { model } = loaded;
  if (settings.pictures) {
    const { addPictures } = await import("../headless/pictures/index.js");
    const drawn = await addPictures(model, source.riv);
    model = drawn.model;
    warnings.push(...drawn.warnings);
  }
  if (options.stills && model.pack) {
    const { addStills } = await import("../headless/stills.js");
    const drawn = await addStills(model, model.pack, source.riv);
    model = drawn.model;
    warnings.push(...drawn.warnings);
  }

  const { engine, format } = tools.get(setup) ?? {
    engine: createEngine(templates),
    format: createFormatter({ js: settings.js === true, prettier }),
  };
  tools.set(setup, { engine, format });
  const rendered = render(
    model,
    targets,
    { engine, options, runtime, leftOut: native.leftOut },
    warnings,
  );
  return {
    model,
    files: await format(rendered, model, directory),
    warnings,
    notices,
  };
}
