// Joins an output's files to the runtime: brings in what they import, and spells each import as the
// app's tools need it.
import { posix } from "node:path";
import { memoize } from "../../base/memoize.js";
import { InputError, quote, type Problem } from "../../base/problems.js";
import type { OutputFile, RenderOptions } from "../../targets/target.js";
import { TEMPLATE_RUNTIME } from "../shared-folder.js";
import type { Engine, UserTemplates } from "./engine.js";
import { missingExport } from "./exports.js";
import { candidates, isScript, mapImports } from "./imports.js";

/** The package that templates import, and that the app's choice replaces. */
const DEFAULT_RUNTIME = "@rive-app/canvas";

/** A file in the layout that templates are written for, where the runtime lies in `runtime/`. */
export interface Unlinked extends OutputFile {
  readonly template: string;
}

export interface LinkOptions {
  readonly engine: Engine;
  readonly options: RenderOptions;
  readonly sharedFolder: string;
}

/** The output's own files, and the shared ones that they import. */
export function link(
  own: readonly Unlinked[],
  linking: LinkOptions,
  warnings: Problem[],
): OutputFile[] {
  const { engine, options, sharedFolder } = linking;
  const ownByPath = new Map(own.map((file) => [file.path, file]));
  const sharedAt = memoize((path: string): Unlinked | undefined => {
    const template = path.slice(TEMPLATE_RUNTIME.length);
    if (!path.startsWith(TEMPLATE_RUNTIME)) return undefined;
    const lazy = options.stills ? engine.source(template.replace(/\.ts$/, ".lazy.ts")) : undefined;
    const text = lazy ?? engine.source(template);
    return text === undefined ? undefined : { path, template, text };
  });
  const isOwn = (file: Unlinked) => ownByPath.get(file.path) === file;
  const outputPath = (file: Unlinked) =>
    isOwn(file) ? file.path : `../${sharedFolder}/${file.template}`;
  const needed = new Set(own);

  function linkImport(file: Unlinked, specifier: string): string {
    if (specifier === DEFAULT_RUNTIME) return options.runtime;
    const imported = candidates(file.path, specifier)
      .map((path) => (isOwn(file) ? ownByPath.get(path) : undefined) ?? sharedAt(path))
      .find(Boolean);
    if (engine.user) checkImport(file, specifier, imported, engine.user, warnings);
    if (!imported) return specifier;
    needed.add(imported);
    const path = posix.relative(
      posix.dirname(`/out/${outputPath(file)}`),
      `/out/${outputPath(imported)}`,
    );
    return withExtension(path.startsWith("../") ? path : `./${path}`, options);
  }

  const linked: OutputFile[] = [];
  // The loop also visits what it adds, so each file brings just the shared code that it imports.
  for (const file of needed) {
    const text = isScript(file.path)
      ? mapImports(file.text, (each) => linkImport(file, each))
      : file.text;
    linked.push({ path: outputPath(file), text });
  }
  return linked;
}

function withExtension(path: string, { importExtension }: RenderOptions): string {
  if (importExtension === "ts") return path;
  return path.replace(/(?<!\.d)\.tsx?$/, importExtension === "js" ? ".js" : "");
}

/** Reports an import from the runtime that cannot work, and blames the user's side of it. */
function checkImport(
  file: Unlinked,
  specifier: string,
  imported: Unlinked | undefined,
  user: UserTemplates,
  warnings: Problem[],
): void {
  if (!candidates(file.path, specifier)[0]?.startsWith(TEMPLATE_RUNTIME)) return;
  const labelOf = ({ template }: Unlinked) =>
    user.files.has(template) ? `${user.label}/${template}` : user.label;
  const mend =
    "Compare it with the templates in node_modules/omnifx-codegen/templates, and update it.";
  if (!imported) {
    const cause = `It imports ${quote(specifier)}, and the runtime has no such file.`;
    throw new InputError({ file: labelOf(file), cause, mend });
  }
  const name = missingExport(file.text, specifier, imported.text);
  if (name === undefined) return;
  if (user.files.has(imported.template)) {
    const cause = `It does not export ${quote(name)}, which ${file.template} imports.`;
    warnings.push({ file: labelOf(imported), cause, mend });
  } else {
    const cause = `It uses ${quote(name)} from ${quote(specifier)}, which does not export that.`;
    throw new InputError({ file: labelOf(file), cause, mend });
  }
}
