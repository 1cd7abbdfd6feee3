// Joins modules into one TypeScript file. A bundler would drop their types and most comments.
import ts from "typescript";
import { groupBy } from "../../generator/base/lists.js";
import type { EntryImport } from "./entries.js";
import { exportKeyword, exportOf, moduleAt, type Binding, type Module } from "./modules.js";
import { chooseNames } from "./names.js";

export interface Joined {
  /** The file's name without its extension. */
  readonly stem: string;
  readonly modules: readonly Module[];
  readonly text: string;
  /** The exports that templates import. The others are for the other files of the runtime. */
  readonly forTemplates: ReadonlySet<string>;
}

/** A file that is being joined. */
class JoinedFile {
  readonly stem: string;
  readonly modules: readonly Module[];
  readonly names: ReadonlyMap<Binding, string>;
  readonly exports = new Map<string, Binding>();
  /** All that its modules use, and whether each is only a type here. */
  readonly uses = new Map<Binding, boolean>();

  constructor(name: string, modules: readonly Module[], entryImports: readonly EntryImport[]) {
    // Svelte compiles runes only in a file that is named so.
    this.stem = modules.some(({ path }) => path.includes(".svelte.")) ? `${name}.svelte` : name;
    this.modules = modules;
    const own = entryImports.filter(({ module }) => modules.includes(module));
    this.names = chooseNames(modules, own);
    for (const { binding, isType } of modules.flatMap(({ scope }) => [...scope.values()]))
      this.uses.set(binding, isType && this.uses.get(binding) !== false);
    for (const { module, name, binding } of own) {
      if ((this.exports.get(name) ?? binding) !== binding) {
        throw new Error(
          `Templates import ${name} from ${module.path} and from another module of the built file ${this.stem}. Rename one, or part them in scripts/runtime/groups.ts.`,
        );
      }
      this.exports.set(name, binding);
      if (!this.uses.has(binding)) this.uses.set(binding, true);
    }
  }

  nameOf(binding: Binding): string {
    return this.names.get(binding) as string;
  }

  /** Has the file export a binding of its own, and gives the name of that export. */
  offer(binding: Binding): string {
    const name = [...this.exports].find(([, each]) => each === binding)?.[0];
    if (name === undefined) this.exports.set(this.nameOf(binding), binding);
    return name ?? this.nameOf(binding);
  }
}

type FileOf = (module: Module) => JoinedFile;

export function joinModules(
  groups: ReadonlyMap<string, readonly Module[]>,
  entryImports: readonly EntryImport[],
): Joined[] {
  const files = Array.from(groups, (group) => new JoinedFile(...group, entryImports));
  const all = files.flatMap(({ modules }) => modules);
  const fileOf: FileOf = (module) =>
    files.find(({ modules }) => modules.includes(module)) as JoinedFile;
  const drafts = files.map((file) => ({ file, forTemplates: new Set(file.exports.keys()) }));
  // Nothing imports a `.lazy` file by its name. It takes the place of its twin.
  for (const module of all.filter(({ path }) => path.includes(".lazy."))) {
    for (const name of module.exported) fileOf(module).offer(exportOf(module, name) as Binding);
  }
  // The imports of all files come first, since they add to the exports of the others.
  const imports = files.map((file) => printImports(file, fileOf));
  return drafts.map(({ file, forTemplates }, index) => {
    const bodies = file.modules.map((module) =>
      printBody(module, file).replace(
        /(?<=\bimport\(")\.[^"]+/g,
        (specifier) => `./${fileOf(moduleAt(module.path, specifier, all)).stem}.js`,
      ),
    );
    const parts = [imports[index], ...bodies, printExports(file)].filter(Boolean);
    return {
      stem: file.stem,
      modules: file.modules,
      text: `${parts.join("\n\n")}\n`,
      forTemplates,
    };
  });
}

const spell = (first: string, second: string, isType: boolean | undefined) =>
  `${isType ? "type " : ""}${first === second ? first : `${first} as ${second}`}`;

function printList(items: readonly string[]): string {
  const line = `{ ${items.join(", ")} }`;
  return line.length <= 72 ? line : `{\n${items.map((item) => `  ${item},\n`).join("")}}`;
}

function printImports(file: JoinedFile, fileOf: FileOf): string {
  const imports = [...file.uses].flatMap(([binding, isType]) => {
    const { from } = binding;
    const here = file.nameOf(binding);
    if (typeof from === "string") return { specifier: from, there: binding.name, here, isType };
    const other = fileOf(from);
    if (other === file) return [];
    return { specifier: `./${other.stem}.js`, there: other.offer(binding), here, isType };
  });
  const lines = [...groupBy(imports, ({ specifier }) => specifier)]
    .sort(([a], [b]) => Number(a.startsWith(".")) - Number(b.startsWith(".")))
    .flatMap(([specifier, names]) => {
      const whole = names.filter(({ there }) => there === "*");
      const named = names.filter(({ there }) => there !== "*");
      const areTypes = named.every(({ isType }) => isType);
      const list = named.map(({ there, here, isType }) => spell(there, here, isType && !areTypes));
      return [
        ...whole.map(({ here, isType }) => spell("*", here, isType)),
        ...(list.length > 0 ? [`${areTypes ? "type " : ""}${printList(list)}`] : []),
      ].map((clause) => `import ${clause} from "${specifier}";`);
    });
  return lines.join("\n");
}

function printExports(file: JoinedFile): string {
  const items = [...file.exports].map(([name, binding]) =>
    spell(file.nameOf(binding), name, file.uses.get(binding)),
  );
  return `export ${printList(items)};`;
}

/** A module's text without its imports and exports, and with the names that the file has chosen. */
function printBody({ path, source, scope, identifiers }: Module, file: JoinedFile): string {
  const edits: [start: number, end: number, text: string][] = [];
  for (const statement of source.statements) {
    const keyword = exportKeyword(statement);
    if (keyword) edits.push([keyword.getStart(), keyword.end + 1, ""]);
    if (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement))
      edits.push([statement.getStart(), statement.end + 1, ""]);
  }
  // A local variable that hides a top-level name is renamed with it, and so still hides it.
  for (const node of identifiers) {
    const binding = scope.get(node.text)?.binding;
    const name = binding && file.nameOf(binding);
    if (name === undefined || name === node.text) continue;
    edits.push([node.getStart(), node.end, isShorthand(node) ? `${node.text}: ${name}` : name]);
  }
  const text = edits
    .sort(([a], [b]) => b - a)
    .reduce((all, [start, end, part]) => all.slice(0, start) + part + all.slice(end), source.text);
  const title = file.modules.length > 1 ? `// ---- ${path} ----\n\n` : "";
  return title + text.trim().replace(/\n{3,}/g, "\n\n");
}

/** Whether it names a property too, as in `{ size }`. */
function isShorthand(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent)) return parent.name === node;
  if (!ts.isBindingElement(parent) || !ts.isObjectBindingPattern(parent.parent)) return false;
  return parent.name === node && !parent.propertyName && !parent.dotDotDotToken;
}
