import ts from "typescript";

export const COMPILER_OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  jsx: ts.JsxEmit.ReactJSX,
  newLine: ts.NewLineKind.LineFeed,
  lib: ["lib.es2022.d.ts"],
  types: [],
  strict: true,
  verbatimModuleSyntax: true,
  // `npm run typecheck` does the checking.
  noCheck: true,
};

/** A program of these texts, by path. It sees no package, so none can change the result. */
export function createProgram(
  texts: ReadonlyMap<string, string>,
  options: ts.CompilerOptions,
): ts.Program {
  const all = { ...COMPILER_OPTIONS, ...options };
  const host = ts.createCompilerHost(all, true);
  const libraries = host.getDefaultLibLocation?.() ?? "";
  host.getCurrentDirectory = () => "/";
  host.directoryExists = () => true;
  host.fileExists = (path) => texts.has(path.slice(1));
  host.readFile = (path) =>
    path.startsWith(libraries) ? ts.sys.readFile(path) : texts.get(path.slice(1));
  return ts.createProgram(
    Array.from(texts.keys(), (path) => `/${path}`),
    all,
    host,
  );
}
