import { posix } from "node:path";
import { Project, ts } from "ts-morph";
import type { OutputFile } from "../../targets/target.js";

/** The compiler drops blank lines and keeps comments, so this one stands in for them. */
const BLANK = "//blank";

const isTypeScript = ({ path }: OutputFile) => /(?<!\.d)\.tsx?$/.test(path);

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
  for (const { path, text } of files.filter(isTypeScript)) {
    project.createSourceFile(placeOf(path), text.replaceAll("\n\n", `\n${BLANK}\n`));
  }
  return (file) => {
    if (!isTypeScript(file)) return [file];
    const output = project.getSourceFileOrThrow(placeOf(file.path)).getEmitOutput();
    return output.getOutputFiles().map((emitted) => ({
      path: posix.join(posix.dirname(file.path), posix.basename(emitted.getFilePath())),
      text: emitted
        .getText()
        .replace(new RegExp(`(?:^ *${BLANK}\\n)+`, "gm"), "\n")
        // Linters take this line of a declaration for an unused member.
        .replace(/^ *#private;\n/gm, "")
        .replace(/^\n/, ""),
    }));
  };
}
