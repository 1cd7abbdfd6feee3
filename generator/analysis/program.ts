// Compiles the files that matter with ts-morph's own TypeScript. Neither the app's `typescript` nor
// the types of its packages are loaded, so those are all `any`.
import { Project, ts } from "ts-morph";
import { compare } from "../base/lists.js";
import type { Problem } from "../base/problems.js";
import { startProgress } from "../base/progress.js";
import type { AppFile } from "./files.js";
import { scriptsOf, type Script } from "./markup/index.js";
import type { Survey } from "./survey.js";

/** One script of the app, as the compiler sees it. A page can hold several. */
export interface Unit {
  readonly file: AppFile;
  readonly script: Script;
  readonly source: ts.SourceFile;
}

export interface App {
  readonly checker: ts.TypeChecker;
  /** In order of their paths. */
  readonly units: readonly Unit[];
  unitOf(node: ts.Node): Unit | undefined;
  /** The file that an import in `unit` means, if it has been compiled. */
  resolve(specifier: string, unit: Unit): Unit | undefined;
  /** Asks for the file that an import means, if its text matches `hint`. */
  request(specifier: string, unit: Unit, hint?: RegExp): void;
  /** Asks for the files that import `unit` and match `hint`. */
  requestImporters(unit: Unit, hint: RegExp): void;
}

/**
 * Runs `work` on the files of `first`. Where it follows a value into a file that is not compiled, it
 * requests that file, and is run again with it. So it must change nothing, and its last result counts.
 */
export async function analyse<Result>(
  survey: Survey,
  first: readonly string[],
  warnings: Problem[],
  work: (app: App) => Result | Promise<Result>,
): Promise<Result> {
  const byName = new Map<string, Unit>();
  const byPath = new Map<string, Unit>();
  const wanted = new Set(first);
  const requests = new Set<string>();
  const resolve = (specifier: string, unit: Unit | undefined) =>
    unit && byPath.get(survey.resolve(specifier, unit.file.path) ?? "");
  const project = makeProject((specifier, importer) => resolve(specifier, byName.get(importer)));

  /** The compiler recurses, and one file that overflows its stack would stop the whole search. */
  async function parse(file: AppFile): Promise<Unit[]> {
    const units: Unit[] = [];
    try {
      for (const script of await scriptsOf(file, survey, warnings)) {
        // Numbers for names keep the compiler clear of drive letters, and of endings that it does not know.
        const name = `/${byName.size + units.length}${script.extension}`;
        const source = project.createSourceFile(name, script.text).compilerNode;
        units.push({ file, script, source });
      }
      if (!units.some(({ source }) => isTooDeep(source))) return units;
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
    for (const { source } of units) project.getSourceFile(source.fileName)?.forget();
    warnings.push(tooDeep(file));
    return [];
  }

  async function add(file: AppFile): Promise<void> {
    for (const unit of await parse(file)) {
      byName.set(unit.source.fileName, unit);
      if (!byPath.has(file.path)) byPath.set(file.path, unit);
      if (unit.script.component) wanted.add(unit.script.component);
    }
  }

  function want(key: string, find: () => readonly string[]): void {
    if (requests.has(key)) return;
    requests.add(key);
    for (const path of find()) wanted.add(path);
  }

  for (let done = 0; ;) {
    while (done < wanted.size) {
      const paths = [...wanted].slice(done);
      const progress = startProgress("Compiling files", paths.length);
      for (const path of paths) {
        const file = survey.read(path, warnings);
        if (file) await add(file);
        progress.step();
      }
      progress.end();
      done += paths.length;
    }
    const result = await work({
      checker: project.getTypeChecker().compilerObject,
      units: [...byName.values()].sort((a, b) => byFolder(a.file.label, b.file.label)),
      unitOf: (node) => byName.get(node.getSourceFile().fileName),
      resolve,
      request(specifier, { file }, hint) {
        const path = survey.resolve(specifier, file.path);
        if (path && !wanted.has(path))
          want(`${path} ${hint}`, () => (!hint || survey.matches(path, hint) ? [path] : []));
      },
      requestImporters: ({ file }, hint) =>
        want(`importers ${file.path} ${hint}`, () => survey.dependents([file.path], hint)),
    });
    if (done === wanted.size) return result;
  }
}

/** The order in which folders are walked. */
const byFolder = (one: string, other: string) =>
  compare(one.replaceAll("/", "\0"), other.replaceAll("/", "\0"));

function makeProject(find: (specifier: string, importer: string) => Unit | undefined): Project {
  return new Project({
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
          const unit = find(specifier, importer);
          return (
            unit && { resolvedFileName: unit.source.fileName, extension: unit.script.extension }
          );
        }),
    }),
  });
}

/** Visits each unit. The compiler runs out of stack on a very long chain of calls. */
export async function eachUnit(
  units: readonly Unit[],
  warnings: Problem[],
  visit: (unit: Unit) => void | Promise<void>,
): Promise<void> {
  const progress = startProgress("Searching files", units.length);
  for (const unit of units) {
    try {
      await visit(unit);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      warnings.push(tooDeep(unit.file));
    }
    progress.step();
  }
  progress.end();
}

const tooDeep = ({ label }: AppFile): Problem => ({
  file: label,
  cause: "It was not searched. Its code nests too deeply.",
  mend: "Look through it by hand.",
});

const DEEPEST = 1000;

/** The compiler walks a chain of operators in a loop, so their left side does not count. */
function isTooDeep(node: ts.Node, depth = 0): boolean {
  const isChildTooDeep = (child: ts.Node) =>
    isTooDeep(ts.isBinaryExpression(child) ? child.right : child, depth + 1);
  return depth >= DEEPEST || node.forEachChild(isChildTooDeep) === true;
}
