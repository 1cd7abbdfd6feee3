import { groupBy, uniqueBy } from "../../base/lists.js";
import { InputError, type Problem } from "../../base/problems.js";
import type { Model } from "../../model/types.js";
import { servesIconSets, targetsNamed } from "../../targets/index.js";
import type { OutputFile, RenderOptions, Target, TargetFile } from "../../targets/target.js";
import type { UserTemplates } from "./engine.js";
import { isUserTarget } from "./user-targets.js";
import { link, type LinkOptions } from "./link.js";

/** The files of these targets, and of `types`, which is always written. */
export function render(
  model: Model,
  targets: readonly string[],
  linking: LinkOptions & { readonly leftOut?: readonly string[] },
  warnings: Problem[],
): OutputFile[] {
  const { engine, options, leftOut = [] } = linking;
  const planned = ["types", ...targets].flatMap((name) => {
    const [target] = isUserTarget(name, engine.user) ? [] : targetsNamed([name]);
    return target ? filesOf(target, model, options, warnings) : userTarget(name, engine.user);
  });
  if (engine.user) refuseClashes(planned, engine.user);
  const wanted = planned.filter(({ template }) => !leftOut.includes(template));
  const own = uniqueBy(wanted, ({ path }) => path).map(({ path, context, ...file }) => {
    // A user's plain file overrides a template too.
    const plain = file.template.replace(/\.hbs$/, "");
    const template = engine.user?.files.has(plain) ? plain : file.template;
    const text = template.endsWith(".hbs")
      ? engine.render(template, { ...model, options, ...context })
      : engine.source(template);
    if (text === undefined) throw new Error(`The template ${template} is missing.`);
    return { path, template, text: text.replace(/^\n+/, "") };
  });
  return link(own, linking, warnings);
}

function filesOf(
  target: Target,
  model: Model,
  options: RenderOptions,
  warnings: Problem[],
): TargetFile[] {
  if (!model.pack?.artboards || servesIconSets(target)) return target.files(model, options);
  warnings.push({
    file: model.fileName,
    cause: `The target ${target.name} does not support icon sets, so it gets the file's artboards and inputs, and no icon component.`,
    mend: "Pass the file to --riv for that target.",
  });
  const plain = {
    ...model,
    pack: undefined,
    valueSets: model.valueSets.filter(({ id }) => id !== model.pack?.icon.id),
  };
  return target
    .files(plain, options)
    .map((file) => ({ ...file, context: { ...plain, ...file.context } }));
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
