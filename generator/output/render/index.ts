import { groupBy } from "../../base/lists.js";
import { InputError } from "../../base/problems.js";
import type { Model } from "../../model/types.js";
import type { Engine, UserTemplates } from "./engine.js";
import { adaptImports, importsOf, mayImport } from "./imports.js";
import type { OutputFile, RenderOptions, TargetFile } from "../../targets/target.js";
import { loadTargets } from "../../targets/index.js";

export { createEngine, type Engine, type UserTemplates } from "./engine.js";

const RUNTIME = "runtime/";

/** The files of these targets, and of `types`, which is always written. */
export async function render(
  model: Model,
  targets: readonly string[],
  options: RenderOptions,
  engine: Engine,
  user?: UserTemplates,
): Promise<OutputFile[]> {
  const builtIn = await loadTargets(targets);
  const planned = ["types", ...targets].flatMap(
    (name) => builtIn.get(name)?.(model, options) ?? userTarget(name, user),
  );
  if (user) refuseClashes(planned, user);
  const texts = new Map<string, string>();
  for (const { path, template, context } of planned) {
    if (texts.has(path)) continue;
    const text = template.endsWith(".hbs")
      ? engine.render(template, { ...model, options, ...context })
      : engine.source(template);
    if (text === undefined) throw new Error(`The template ${template} is missing.`);
    texts.set(path, text.replace(/^\n+/, ""));
  }

  // The loop also visits what it adds, so each file brings just the shared code that it imports.
  for (const [path, text] of texts) {
    for (const imported of mayImport(path, text) ? importsOf(path, text).flat() : []) {
      if (!imported.startsWith(RUNTIME) || texts.has(imported)) continue;
      const source = engine.source(imported.slice(RUNTIME.length));
      if (source !== undefined) texts.set(imported, source);
    }
  }

  return Array.from(texts, ([path, text]) => ({
    path,
    text: mayImport(path, text)
      ? adaptImports(path, text, (each) => texts.has(each), options)
      : text,
  }));
}

/** A folder of a user's templates is a target. A file whose name starts with `_` is a partial. */
function userTarget(name: string, user: UserTemplates | undefined): TargetFile[] {
  return [...(user?.files.keys() ?? [])]
    .filter((template) => template.startsWith(`${name}/`) && !/\/_[^/]*\.hbs$/.test(template))
    .map((template) => ({ template, path: template.slice(name.length + 1).replace(/\.hbs$/, "") }));
}

function refuseClashes(planned: readonly TargetFile[], user: UserTemplates): void {
  for (const [first, ...others] of groupBy(planned, ({ path }) => path.toLowerCase()).values()) {
    const rival = others.find(({ template }) => template !== first.template);
    if (!rival) continue;
    throw new InputError({
      file: `${user.label}/${rival.template}`,
      cause: `The template ${first.template} already writes ${first.path}.`,
      mend: "Rename it, or give it that template's path to override it.",
    });
  }
}
