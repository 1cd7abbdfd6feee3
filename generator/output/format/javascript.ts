import { posix } from "node:path";
import { Project, ts } from "ts-morph";
import type { OutputFile } from "../../targets/target.js";
import { markBlankLines, tidyEmitted } from "./emitted.js";

const isTypeScript = ({ path }: OutputFile) => /(?<!\.d)\.tsx?$/.test(path);

/** Angular's compiler reads decorators only in TypeScript, so these stay as they are. */
const FOR_ANGULAR = /^angular(-file)?\.ts$/;

/**
 * Gives a function that turns a TypeScript file into `.js` and `.d.ts`. The compiler is ts-morph's
 * own and sees only these files, so neither the app's TypeScript nor its packages change the result.
 */
export function createCompiler(files: readonly OutputFile[]): (file: OutputFile) => OutputFile[] {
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
  const placeOf = (path: string) => posix.join("/out/folder", path);
  for (const { path, text } of files.filter((file) => /\.tsx?$/.test(file.path))) {
    project.createSourceFile(placeOf(path), markBlankLines(text));
  }
  return (file) => {
    if (!isTypeScript(file) || FOR_ANGULAR.test(file.path)) return [file];
    const output = project.getSourceFileOrThrow(placeOf(file.path)).getEmitOutput();
    return output.getOutputFiles().map((emitted) => ({
      path: posix.join(posix.dirname(file.path), posix.basename(emitted.getFilePath())),
      text: tidyEmitted(emitted.getText()),
    }));
  };
}
