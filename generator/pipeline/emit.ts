import type { Problem } from "../base/problems.js";
import type { Model } from "../model/types.js";
import { createFormatter, type Formatter } from "../output/format/index.js";
import { createEngine, type Engine } from "../output/render/engine.js";
import { render } from "../output/render/index.js";
import type { Source } from "../read/find/source.js";
import { targetsNamed } from "../targets/index.js";
import type { OutputFile } from "../targets/target.js";
import { loadModel, modelOptionsOf } from "./load.js";
import { checkRiveSupport } from "./rive-support.js";
import type { Setup } from "./setup.js";

export interface Emitted {
  readonly model: Model;
  readonly files: OutputFile[];
  readonly warnings: Problem[];
  readonly notices: Problem[];
  /** Notices for the first time that a recording is written. */
  readonly firstNotices: Problem[];
}

/** The files of a folder share their templates and their runtime. */
const tools = new WeakMap<Setup, { engine: Engine; format: Formatter }>();

/** The finished text of every file of one output, and all that there is to warn of. */
export async function emit(source: Source, setup: Setup, directory: string): Promise<Emitted> {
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
  const firstNotices: Problem[] = [];
  if (options.renderer === "svg" && model.pack && targetsNamed(targets).some(({ rive }) => rive)) {
    const { addRecording } = await import("./recording.js");
    const recorded = await addRecording(loaded, model.pack);
    model = recorded.model;
    warnings.push(...recorded.warnings);
    notices.push(...recorded.notices);
    firstNotices.push(...recorded.firstNotices);
  } else if (settings.renderer === "svg" && options.renderer === "rive" && model.pack) {
    notices.push({
      file: source.riv.label,
      cause: "This pack is listed as an ordinary Rive file, so Rive draws its icons.",
      mend: 'For the SVG renderer, pass it to --pack, or list it under "packs" in the config.',
    });
  }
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
    firstNotices,
  };
}
