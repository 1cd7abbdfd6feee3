import { Project, ts } from "ts-morph";
import type { OutputFile } from "../../targets/target.js";

const isTypeScript = ({ path }: OutputFile) => /(?<!\.d)\.tsx?$/.test(path);

/**
 * Turns each TypeScript file into `.js` and `.d.ts`. The compiler is ts-morph's own and sees only
 * these files, so neither the app's TypeScript nor its installed packages change the result.
 */
export function toJavaScript(files: readonly OutputFile[]): OutputFile[] {
  const project = new Project({
    useInMemoryFileSystem: true,
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      jsx: ts.JsxEmit.ReactJSX,
      newLine: ts.NewLineKind.LineFeed,
      lib: ["lib.es2022.d.ts"],
      strict: true,
      declaration: true,
      verbatimModuleSyntax: true,
      noCheck: true,
    },
  });
  for (const { path, text } of files.filter(isTypeScript))
    project.createSourceFile(`/${path}`, text);
  const emitted = project
    .emitToMemory()
    .getFiles()
    .map(({ filePath, text }) => ({ path: filePath.slice(1), text }));
  return [...emitted, ...files.filter((file) => !isTypeScript(file))];
}
