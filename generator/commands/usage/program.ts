import { extname } from "node:path";
import { Project, ts } from "ts-morph";
import { isInside } from "../../base/paths.js";
import type { Problem } from "../../base/problems.js";
import type { AppFile } from "./files.js";
import { scriptOfMarkup, type Script } from "./markup.js";
import { moduleResolver } from "./modules.js";
import type { Bindings, Site } from "./types.js";

/** One file of the app, as the compiler sees it. */
export interface Unit {
  readonly file: AppFile;
  readonly script: Script;
  readonly source: ts.SourceFile;
  /** The bindings that it is a part of, if it is generated. */
  readonly bindings: Bindings | undefined;
}

export interface App {
  readonly checker: ts.TypeChecker;
  readonly units: readonly Unit[];
  unitOf(node: ts.Node): Unit | undefined;
  /** The file that an import in `unit` means. */
  resolve(specifier: string, unit: Unit): Unit | undefined;
}

/**
 * Compiles the app's files and the generated ones with ts-morph's own TypeScript. Neither the
 * app's `typescript` nor the types of its packages are loaded, so those are all `any`.
 */
export function compileApp(
  files: readonly AppFile[],
  all: readonly Bindings[],
  root: string,
  warnings: Problem[],
): App {
  // Numbers for names keep the compiler clear of drive letters, and of endings that it does not know.
  const entries = files.map((file, index) => {
    const script = scriptOf(file);
    return { file, script, name: `/${index}${script.extension}` };
  });
  const byName = new Map(entries.map((entry) => [entry.name, entry]));
  const byPath = new Map(entries.map((entry) => [entry.file.path, entry]));
  const findModule = moduleResolver(new Set(byPath.keys()), root);
  const find = (specifier: string, from = "") => byPath.get(findModule(specifier, from) ?? "");

  const project = new Project({
    useInMemoryFileSystem: true,
    compilerOptions: {
      target: ts.ScriptTarget.Latest,
      module: ts.ModuleKind.Preserve,
      moduleDetection: ts.ModuleDetectionKind.Force,
      jsx: ts.JsxEmit.Preserve,
      lib: ["lib.es2020.d.ts"],
      types: [],
      allowJs: true,
      allowImportingTsExtensions: true,
      strict: true,
    },
    resolutionHost: () => ({
      resolveModuleNames: (specifiers, importer) =>
        specifiers.map((specifier) => {
          const found = find(specifier, byName.get(importer)?.file.path);
          return found && { resolvedFileName: found.name, extension: found.script.extension };
        }),
    }),
  });
  const units = new Map(
    entries.map(({ file, script, name }): [string, Unit] => {
      const isReadable = canCompile(name, script.text);
      if (!isReadable) warnings.push(tooDeep(file));
      const source = project.createSourceFile(name, isReadable ? script.text : "").compilerNode;
      const bindings = file.generated
        ? all.find(({ directory }) => isInside(directory, file.path))
        : undefined;
      return [name, { file, script, source, bindings }];
    }),
  );
  return {
    checker: project.getTypeChecker().compilerObject,
    units: [...units.values()],
    unitOf: (node) => units.get(node.getSourceFile().fileName),
    resolve: (specifier, unit) => units.get(find(specifier, unit.file.path)?.name ?? ""),
  };
}

export const tooDeep = ({ label }: AppFile): Problem => ({
  file: label,
  cause: "It was not searched. Its code nests too deeply.",
  mend: "Look through it by hand.",
});

const DEEPEST = 1000;

/** The compiler recurses, and one file that overflows its stack would stop the whole search. */
function canCompile(name: string, text: string): boolean {
  // It walks a chain of operators in a loop, so their left side does not count.
  const isShallow = (node: ts.Node, depth: number): boolean =>
    depth < DEEPEST &&
    !node.forEachChild(
      (child) => !isShallow(ts.isBinaryExpression(child) ? child.right : child, depth + 1),
    );
  try {
    return isShallow(ts.createSourceFile(name, text, ts.ScriptTarget.Latest), 0);
  } catch (error) {
    if (error instanceof RangeError) return false;
    throw error;
  }
}

function scriptOf({ path, text }: AppFile): Script {
  const extension = path.endsWith(".d.ts") ? ".d.ts" : extname(path).toLowerCase();
  if (extension === ".vue") return scriptOfMarkup(text, "vue");
  if (extension === ".svelte") return scriptOfMarkup(text, "svelte");
  if (extension.startsWith(".htm")) return scriptOfMarkup(text, "html");
  return { text, extension, blocks: [[0, text.length]], origin: (offset) => offset };
}

const LONGEST_CODE = 100;
const MOST_BEFORE = 70;

export function siteAt({ file, script }: Unit, position: number): Site {
  const offset = script.origin(position);
  const before = file.text.slice(0, offset).split(/\r\n?|\n/);
  const start = before.at(-1) ?? "";
  const rest = /[^\r\n]*/.exec(file.text.slice(offset, offset + LONGEST_CODE + 1))?.[0] ?? "";
  const line = (start.trimStart() + rest).trimEnd();
  // A long line is cut around the use, and says so, lest half a name be taken for the code.
  const from = line.length > LONGEST_CODE ? Math.max(0, start.trimStart().length - MOST_BEFORE) : 0;
  const to = from + LONGEST_CODE;
  const code = (from > 0 ? "…" : "") + line.slice(from, to) + (to < line.length ? "…" : "");
  return { file: file.label, line: before.length, column: start.length + 1, code };
}
