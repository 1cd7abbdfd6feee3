import fs from "node:fs";
import { dirname, resolve } from "node:path";
import type { Recording } from "../../../templates/svg/recording.js";
import { LIMITS, megabytes } from "../../base/limits.js";
import { displayPath } from "../../base/paths.js";
import {
  collectErrors,
  InputError,
  onDisk,
  quote,
  UsageError,
  type Problem,
} from "../../base/problems.js";
import { removeAbandoned, writeAll } from "../../output/write/atomic.js";
import { isPreviewPage } from "../../pipeline/preview-page.js";
import { selectModels, type Selected } from "../../pipeline/select.js";
import type { GenerateOptions } from "../../project/config/options.js";
import type { FileData } from "./app/data.js";
import { describeFile, noticeFor } from "./describe.js";
import { renderPage } from "./page.js";

export interface PreviewReport {
  /** The page that was written, or null if no file could be read. */
  readonly page: string | null;
  readonly notice: string | null;
  readonly files: { name: string; source: string; sample: boolean }[];
  readonly absent: string[];
  readonly warnings: Problem[];
  readonly errors: Problem[];
}

/** Writes one page for all the chosen files. One bad file does not keep the others out of it. */
export async function writePreview(options: GenerateOptions, out: string): Promise<PreviewReport> {
  if (!/\.html?$/i.test(out)) {
    throw new UsageError(`--out takes the name of an .html file, not ${quote(out)}.`);
  }
  const path = resolve(out);
  const label = displayPath(process.cwd(), path);
  const { models, absent, errors } = await selectModels(options);
  const rest = {
    files: models.map(({ model: { name, sample }, source }) => ({
      name,
      source: source.riv.label,
      sample,
    })),
    absent,
    warnings: models.flatMap(({ warnings }) => warnings),
    errors,
  };
  if (models.length === 0) return { page: null, notice: null, ...rest };

  const rivs = models.map(({ source }) => source.riv.bytes);
  const size = rivs.reduce((sum, { length }) => sum + length, 0);
  if (size > LIMITS.rivBytes) {
    throw new InputError({
      file: label,
      cause: `The Rive files come to ${megabytes(size)}, and one page holds ${megabytes(LIMITS.rivBytes)} at most.`,
      mend: "Choose fewer with --pack or --riv.",
    });
  }
  if (!onDisk(label, () => mayReplace(path))) {
    throw new InputError({
      file: label,
      cause: "This is not a page that omnifx-codegen wrote, so it was left alone.",
      mend: "Move it, or choose another name with --out.",
    });
  }
  const notice = noticeFor(models.map(({ model }) => model));
  const files: FileData[] = [];
  for (const each of models) files.push(describeFile(each, await recordingOf(each, rest.warnings)));
  writeAll([{ path, label, content: renderPage({ notice, files }, rivs) }]);
  removeAbandoned(dirname(path));
  return { page: label, notice, ...rest };
}

/** A pack that the SVG renderer refuses is still shown, with Rive alone. */
async function recordingOf(
  { job, model, document, source }: Selected,
  warnings: Problem[],
): Promise<Recording | undefined> {
  const { pack } = model;
  if (!pack || job.settings.renderer !== "svg") return undefined;
  const { record } = await import("../../headless/recording/index.js");
  let recording: Recording | undefined;
  await collectErrors(warnings, async () => {
    recording = await record({ model, pack, document }, source.riv);
  });
  return recording;
}

function mayReplace(path: string): boolean {
  const entry = fs.lstatSync(path, { throwIfNoEntry: false });
  return entry?.isFile() ? isPreviewPage(path) : entry === undefined;
}
