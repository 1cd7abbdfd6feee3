// Chooses the form in which an output gets the runtime.
import type { UserTemplates } from "../output/render/engine.js";
import { runtimeModules, type RuntimeCopy } from "../output/render/runtime.js";
import { TEMPLATE_RUNTIME } from "../output/shared-folder.js";
import { bundlesJavaScript } from "../project/app/compiler.js";
import type { RivePackage } from "../project/app/rive-package.js";
import { outOf, type Job } from "../project/config/options.js";
import { targetsNamed } from "../targets/index.js";
import type { RenderOptions } from "../targets/target.js";

export interface RuntimeSetup extends RuntimeCopy {
  /**
   * The settings that decide the text of the runtime's files. One that does not concern this output
   * is absent. Outputs can share the files if they agree on each setting that both have.
   */
  readonly variant: Readonly<Record<string, string>>;
}

export function chooseRuntime(
  job: Job,
  targets: readonly string[],
  options: RenderOptions,
  templates: UserTemplates | undefined,
  rive: RivePackage | undefined,
): RuntimeSetup {
  if (templates && touchesRuntime(templates))
    return { form: "sources", isShared: false, variant: {} };
  // A Svelte app's linter parses `.svelte.js` through the tsconfig, which skips one that has a `.d.ts`.
  const takesJs = bundlesJavaScript(outOf(job), job.root) && !targets.includes("svelte");
  const form = job.settings.js || takesJs ? "js" : "ts";
  if (!targetsNamed(targets).some((target) => target.rive))
    return { form, isShared: true, variant: {} };
  const variant = {
    form,
    ...(form === "ts" && { importExtension: options.importExtension }),
    ...(rive && { package: options.runtime, import: options.stills ? "lazy" : "eager" }),
    format: String(job.own?.format ?? "default"),
  };
  return { form, isShared: true, variant };
}

/** The built files hold only what the built-in templates import, and no override. */
function touchesRuntime({ files }: UserTemplates): boolean {
  return [...files].some(
    ([path, text]) => runtimeModules().has(path) || text.includes(`./${TEMPLATE_RUNTIME}`),
  );
}
