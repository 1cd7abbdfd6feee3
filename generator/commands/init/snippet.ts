// The first lines of code for an app, with the real names and paths of what was generated.
import { dirname, join, resolve } from "node:path";
import { displayPath, isInside } from "../../base/paths.js";
import type { Job } from "../../project/config/options.js";
import { WEB_TARGETS } from "../../project/config/targets.js";
import { isRiv } from "../../read/find/names.js";
import type { Report } from "../../pipeline/report.js";
import { loadJobs } from "../../pipeline/select.js";
import { setUp } from "../../pipeline/setup.js";
import { nativeExample } from "./examples-native.js";
import { type Example, webExample } from "./examples-web.js";
import type { Project } from "./project.js";

export interface Snippet {
  readonly target: string;
  /** The folder of the file that it is written for, relative to the config. */
  readonly folder: string;
  readonly code: string;
}

export async function firstSnippet(
  jobs: readonly Job[],
  report: Report,
  project: Project,
): Promise<{ snippet: Snippet; steps: string[] } | undefined> {
  const { models } = await loadJobs(jobs);
  const chosen = models.find(({ model }) => model.pack) ?? models[0];
  if (!chosen) return undefined;
  const { job, model, source } = chosen;
  const { out, copyTo, targets, renderOptions } = setUp(job);
  const directory = join(out, source.name);
  const files = report.outputs.find(
    (each) => each.directory === displayPath(job.root, directory),
  )?.files;
  const folder = isInside(job.root, dirname(out)) ? dirname(out) : job.root;

  function importOf(entry: string): string {
    const file = files?.find((name) => /^([^.]+)\.[jt]sx?$/.exec(name)?.[1] === entry) ?? entry;
    const name = {
      none: entry === "index" ? "" : entry,
      js: file.replace(/\.tsx?$/, ".js"),
      ts: file,
    }[renderOptions.importExtension];
    return `./${displayPath(folder, join(directory, name))}`;
  }

  const riv = copyTo === undefined ? (source.paths[0] ?? "") : join(copyTo, source.fileName);
  const served = join(job.root, project.served);
  const isServed = isRiv(riv) && isInside(served, riv);
  const asset = isServed ? displayPath(served, riv) : source.fileName;
  const url = `/${project.served === "src/assets" ? "assets/" : ""}${asset.split("/").map(encodeURIComponent).join("/")}`;
  const facts = {
    model,
    options: renderOptions,
    isJs: job.settings.js === true,
    importOf,
    url,
    asset,
    path: displayPath(job.root, riv),
    directory: displayPath(job.root, directory),
    fromCode: (path: string) => displayPath(folder, resolve(job.root, path)),
  };

  // A framework's own component comes before the plain web API.
  const rank = (name: string) => ["web", "types"].indexOf(name);
  for (const target of [...targets, "types"].sort((a, b) => rank(a) - rank(b))) {
    const example: Example | undefined = webExample(target, facts) ?? nativeExample(target, facts);
    if (!example) continue;
    const serve = `Make the app serve ${source.fileName} as ${url}; "copyTo" in the config can put it in place.`;
    const steps = [
      ...(isServed || !WEB_TARGETS.includes(target) ? [] : [serve]),
      ...(example.steps ?? []),
    ];
    return {
      snippet: { target, folder: displayPath(job.root, folder), code: example.code },
      steps,
    };
  }
  return undefined;
}
