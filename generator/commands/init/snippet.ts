// The first lines of code for an app, with the real names and paths of what was generated.
import { dirname } from "node:path";
import { displayPath, isInside } from "../../base/paths.js";
import { colorForWhite } from "../../headless/pictures/contrast.js";
import { snippetContext } from "../../pipeline/snippet-context.js";
import type { Project } from "../../project/app/detect.js";
import { targetsNamed, usesWebRuntime } from "../../targets/index.js";
import { spellIcon, type FirstIcon, type SnippetContext } from "../../targets/snippet.js";
import type { Target } from "../../targets/target.js";
import { types } from "../../targets/types.js";
import { web } from "../../targets/web.js";
import type { Generated } from "./types.js";

export interface Snippet {
  readonly target: string;
  /** The folder of the file that it is written for, relative to the config. */
  readonly folder: string;
  readonly code: string;
}

export function firstSnippet(
  models: readonly Generated[],
  project: Project,
): { snippet: Snippet; steps: string[] } | undefined {
  const chosen = models.find(({ model }) => model.pack) ?? models[0];
  if (!chosen) return undefined;
  const { job, source, setup } = chosen;
  const folder = isInside(job.root, dirname(setup.out)) ? dirname(setup.out) : job.root;
  const context = snippetContext(chosen, setup, folder, project);

  // A framework's own component comes before the plain web API, which every web target has.
  const targets = targetsNamed(setup.targets);
  const own = targets.filter((target) => target !== web && target !== types);
  for (const target of [...own, ...(usesWebRuntime(setup.targets) ? [web] : []), types]) {
    const example = target.example?.(context, firstIcon(target, context));
    if (!example) continue;
    // A library cannot serve it, and has a step of its own.
    const isLoaded = target.rive === "web" && setup.rive && context.url !== undefined;
    const mustServe = isLoaded && !context.isServed && project.kind !== "library";
    const serve = `Make the app serve ${source.fileName} as ${context.url}; "copyTo" in the config can put it in place.`;
    return {
      snippet: { target: target.name, folder: displayPath(job.root, folder), code: example.code },
      steps: [...(mustServe ? [serve] : []), ...(example.steps ?? [])],
    };
  }
  return undefined;
}

function firstIcon(target: Target, context: SnippetContext): FirstIcon | undefined {
  const { pack } = context.model;
  const icon = pack?.icon.members[0];
  if (!pack || !icon || !target.iconSyntax) return undefined;
  const visible = colorForWhite(pack);
  const color = visible === pack.color.members[0] ? undefined : visible;
  const look = { icon: icon.value, color: color?.value };
  const { imports, usage } = spellIcon(target.iconSyntax(pack, context), look);
  return { pack, icon, color, imports, code: usage.join("") };
}
