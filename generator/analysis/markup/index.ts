// Turns any source file into scripts that the compiler can read. The file's own code keeps its
// offsets, and what its markup says follows as statements.
import { dirname, extname, resolve } from "node:path";
import type { Problem } from "../../base/problems.js";
import type { AppFile } from "../files.js";
import type { Survey } from "../survey.js";
import { findBraces } from "./braces.js";
import type { Dialect } from "./element.js";
import { findEmbedded, type Component } from "./embedded.js";
import { Markup, type ScriptTag } from "./template.js";
import { UNKNOWN, Writer } from "./writer.js";

type Range = readonly [start: number, end: number];

export interface Script {
  readonly text: string;
  readonly extension: string;
  /** Where the file's own script lies. The rest stands for markup. */
  readonly blocks: readonly Range[];
  /** Whether it is a script in a page that no bundler sees. */
  readonly isInline?: boolean;
  /** For an Angular template, the path of its component. */
  readonly component?: string | undefined;
  /** The offset in the file of one in `text`. */
  origin(offset: number): number;
}

const DIALECTS: Readonly<Record<string, Dialect>> = {
  ".vue": "vue",
  ".svelte": "svelte",
  ".astro": "astro",
  ".html": "html",
  ".htm": "html",
};

/** The first script is the one that an import of the file means. */
export async function scriptsOf(
  file: AppFile,
  survey: Survey,
  warnings: Problem[],
): Promise<Script[]> {
  const { path, text } = file;
  const ending = path.endsWith(".d.ts") ? ".d.ts" : extname(path).toLowerCase();
  const given = DIALECTS[ending];
  if (!given) return [await assemble(file, [[0, text.length]], ending)];

  const owner = given === "html" ? componentOf(path, survey) : undefined;
  const dialect = owner ? "angular" : given;
  const [, opening = "", frontmatter = ""] =
    (dialect === "astro" && /^(\s*---)([^]*?\n)(?=[ \t]*---)/.exec(text)) || [];
  const bodyStart = opening.length + frontmatter.length;
  const body = " ".repeat(bodyStart) + text.slice(bodyStart);
  const holes = dialect === "svelte" || dialect === "astro" ? findBraces(body, dialect) : [];
  const markup = await Markup.parse({ text: body, at: 0, dialect, holes });
  if (markup.problem) {
    const cause = `It was searched only in part. ${markup.problem}`;
    warnings.push({ file: file.label, cause, mend: "Look through it by hand." });
  }

  const tags = markup.scripts.filter(({ attributes }) =>
    /^$|module|(java|type)script|babel/.test(attributes.get("type") ?? ""),
  );
  const isJsx = tags.some(({ attributes }) => /^[jt]sx$/.test(attributes.get("lang") ?? ""));
  const extension = isJsx ? ".tsx" : ".ts";
  const rangesOf = (some: readonly ScriptTag[]) => some.map(({ range }) => range);
  if (dialect === "vue" || dialect === "svelte")
    return [await assemble(file, rangesOf(tags), extension, markup)];

  const head: Range[] = frontmatter ? [[opening.length, bodyStart]] : [];
  const main = await assemble(file, head, dialect === "astro" ? ".tsx" : ".ts", markup, owner);
  // Each module has a scope of its own, and the other scripts share one.
  const isBundled = ({ attributes }: ScriptTag) => dialect === "astro" && attributes.size === 0;
  const modules = tags.filter((tag) => isBundled(tag) || tag.attributes.get("type") === "module");
  const groups = [...modules.map((tag) => [tag]), tags.filter((tag) => !modules.includes(tag))];
  const others = groups
    .filter((group) => group.length > 0)
    .map(async (group) => ({
      ...(await assemble(file, rangesOf(group), extension)),
      isInline: !group.every(isBundled),
    }));
  return [main, ...(await Promise.all(others))];
}

interface Owner {
  readonly path: string;
  readonly component: Component;
}

/** The Angular component whose template this is. */
function componentOf(template: string, survey: Survey): Owner | undefined {
  return survey.importersOf(template).flatMap((path) =>
    findEmbedded(survey.read(path)?.text ?? "", ".ts")
      .components.filter(({ templateUrl = "" }) => resolve(dirname(path), templateUrl) === template)
      .map((component) => ({ path, component })),
  )[0];
}

async function assemble(
  { text: source }: AppFile,
  blocks: readonly Range[],
  extension: string,
  markup?: Markup,
  owner?: Owner,
): Promise<Script> {
  let text = "";
  for (const [start, end] of blocks) {
    // The line end closes a comment, and the semicolon a statement, at the end of the last block.
    text += (text ? "\n;" : "").padEnd(start - text.length) + source.slice(start, end);
  }
  const writer = new Writer(extension === ".tsx" ? ".tsx" : ".ts");
  function writeTemplate(template: Markup, component: Component | undefined): void {
    // In a function, a variable has its declared type, and not that of its first value.
    writer.openScope();
    if (component) writer.write(`const __component = ${UNKNOWN} as ${component.name};`);
    for (const name of component?.members ?? [])
      writer.statement(`const ${name} = __component.${name}`);
    writer.openScope();
    template.write(writer, text);
    writer.closeTo(0);
  }

  if (owner) {
    const { name, isDefaultExport } = owner.component;
    const clause = isDefaultExport ? name : `{ ${name} }`;
    writer.write(`import ${clause} from ${JSON.stringify(owner.path)};`);
  }
  if (markup) writeTemplate(markup, owner?.component);
  // With an export, the script's names are its own.
  if (text !== source)
    writer.write(
      markup && !/\bexport\s+default\b/.test(text) ? "export default {};" : "export {};",
    );
  for (const { template, component } of findEmbedded(text, extension).templates)
    writeTemplate(await Markup.parse(template), component);

  const head = writer.text ? `${text.padEnd(source.length)}\n;` : text;
  return {
    text: head + writer.text,
    extension,
    blocks,
    component: owner?.path,
    origin(offset) {
      const [at, origin] = writer.marks.findLast(([start]) => start <= offset - head.length) ?? [];
      return at === undefined || origin === undefined ? offset : origin + offset - head.length - at;
    },
  };
}
