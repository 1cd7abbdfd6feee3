// Joins an output's files to the runtime: brings in what they import, and spells each import as the
// app's tools need it.
import { posix } from "node:path";
import { InputError, quote, type Problem } from "../../base/problems.js";
import type { OutputFile, RenderOptions } from "../../targets/target.js";
import { SHARED_FOLDER, TEMPLATE_RUNTIME } from "../shared-folder.js";
import type { Engine, UserTemplates } from "./engine.js";
import { importedNames, missingExports } from "./exports.js";
import { candidates, codeOf, isScript, mapImports, mergeImports } from "./imports.js";
import { builtFile, builtName, sourceFile, type RuntimeCopy, type RuntimeFile } from "./runtime.js";

/** The package that templates import, and that the app's choice replaces. */
const DEFAULT_RUNTIME = "@rive-app/canvas";

/** A file in the layout that templates are written for, where the runtime lies in `runtime/`. */
export interface Unlinked extends OutputFile {
  readonly template: string;
}

export interface LinkOptions {
  readonly engine: Engine;
  readonly options: RenderOptions;
  readonly runtime: RuntimeCopy;
}

/** The output's own files, and those of the runtime that they import. */
export function link(
  own: readonly Unlinked[],
  linking: LinkOptions,
  warnings: Problem[],
): OutputFile[] {
  const { engine, options, runtime } = linking;
  const ownByPath = new Map(own.map((file) => [file.path, file]));
  const isOwn = (file: Unlinked) => ownByPath.get(file.path) === file;
  const outputPath = (file: Unlinked) =>
    isOwn(file) || !runtime.isShared ? file.path : `../${SHARED_FOLDER}/${file.template}`;
  const needed = new Map(ownByPath);

  /** The files that an import of this path needs. The import names the first. */
  function filesAt(path: string, importer: Unlinked): Unlinked[] {
    const file = isOwn(importer) ? ownByPath.get(path) : undefined;
    if (file || !path.startsWith(TEMPLATE_RUNTIME)) return file ? [file] : [];
    return runtimeFiles(path.slice(TEMPLATE_RUNTIME.length), importer).map(({ name, text }) => ({
      path: TEMPLATE_RUNTIME + name,
      template: name,
      text,
    }));
  }

  function runtimeFiles(path: string, importer: Unlinked): RuntimeFile[] {
    if (runtime.form === "sources") return [sourceFile(path, engine, options.stills) ?? []].flat();
    const name = builtName(path);
    if (name === undefined) return [];
    if (runtime.form === "ts") return [builtFile(name, options.stills)];
    // Within the runtime, code needs only code, and types need only types.
    return [".js", ".d.ts"]
      .filter((extension) => isOwn(importer) || importer.path.endsWith(extension))
      .map((extension) => builtFile(name, options.stills, extension));
  }

  function linkImport(file: Unlinked, specifier: string): string {
    if (specifier === DEFAULT_RUNTIME) return options.runtime;
    const found = candidates(file.path, specifier).map((path) => filesAt(path, file));
    const files = found.find(({ length }) => length > 0) ?? [];
    const [imported] = files;
    if (engine.user && runtime.form === "sources")
      checkImport(file, specifier, imported, engine.user, warnings);
    if (!imported) return specifier;
    for (const each of files) if (!needed.has(each.path)) needed.set(each.path, each);
    const path = posix.relative(
      posix.dirname(`/out/${outputPath(file)}`),
      `/out/${outputPath(imported)}`,
    );
    return withExtension(path.startsWith("../") ? path : `./${path}`, options, isOwn(imported));
  }

  const linked: OutputFile[] = [];
  // The loop also visits what it adds, so each file brings just the runtime files that it imports.
  for (const file of needed.values()) {
    const text = isScript(file.path)
      ? mapImports(file.text, (each) => linkImport(file, each))
      : file.text;
    // Many of the modules that a built-in template imports are in one built file.
    const isEntry = isOwn(file) && isScript(file.path) && !engine.user?.files.has(file.template);
    linked.push({ path: outputPath(file), text: isEntry ? mergeImports(text) : text });
  }
  return linked;
}

function withExtension(path: string, { importExtension }: RenderOptions, isOwn: boolean): string {
  if (path.endsWith(".d.ts")) return isOwn ? path : path.replace(/\.d\.ts$/, ".js");
  if (importExtension === "ts") return path;
  return path.replace(/\.tsx?$/, importExtension === "js" ? ".js" : "");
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
  const override = user.files.get(imported.template);
  const wanted = importedNames(codeOf(file.text), specifier);
  const [name] = missingExports(wanted, override ?? imported.text);
  if (name === undefined) return;
  if (override !== undefined) {
    const cause = `It does not export ${quote(name)}, which ${file.template} imports, so that comes from the built-in file if it is there.`;
    warnings.push({ file: labelOf(imported), cause, mend });
  } else {
    const cause = `It uses ${quote(name)} from ${quote(specifier)}, which does not export that.`;
    throw new InputError({ file: labelOf(file), cause, mend });
  }
}
