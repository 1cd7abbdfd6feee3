// One quick pass over every file, as text, to find the few that are worth compiling. It keeps only
// what each file imports, so an app of any size takes little memory.
import { extname } from "node:path";
import { groupBy } from "../base/lists.js";
import { InputError, type Problem } from "../base/problems.js";
import { startProgress } from "../base/progress.js";
import { listFiles, notSearched, readAppFile, type AppFile, type Scope } from "./files.js";
import { moduleResolver, tagSpecifier } from "./modules.js";

const SOURCE = /(?<!\.min)\.([cm]?[jt]s|[jt]sx|vue|svelte|astro|html?)$/i;

/** The languages that can use Rive, and that are not read. */
const UNREAD: ReadonlyMap<string, string> = new Map([
  [".dart", "Dart"],
  [".kt", "Kotlin"],
  [".java", "Java"],
  [".swift", "Swift"],
  [".m", "Objective-C"],
  [".cs", "C#"],
  [".mdx", "MDX"],
  [".php", "PHP"],
  [".erb", "ERB"],
  [".liquid", "Liquid"],
  [".twig", "Twig"],
  [".njk", "Nunjucks"],
  [".ejs", "EJS"],
  [".pug", "Pug"],
  [".cshtml", "Razor"],
  [".razor", "Razor"],
]);

const SPECIFIER = /\b(?:from|import|require|templateUrl\s*:)\s*\(?\s*["'`]([^"'`\n]+)["'`]/g;
const COMPONENT_TAG = /<([A-Z]\w*|\w+-[\w-]+)/g;
const SELECTOR = /\bselector:\s*["'`]([\w-]+)["'`]/g;
const REEXPORTS = /\bexport\s*(type\s*)?[*{]|\bmodule\.exports\b/;

/** A file in a language that is not read. */
export interface UnreadFile extends Pick<AppFile, "path" | "label" | "generated"> {
  readonly language: string;
  readonly mentions: boolean;
}

/** What makes a file matter to a command. */
export interface Words {
  readonly inSource: RegExp;
  readonly inUnread: RegExp;
}

export class Survey {
  /** The app's own source files whose text has the words that were sought. */
  readonly mentioning: string[] = [];
  readonly generated: string[] = [];
  readonly unread: UnreadFile[] = [];
  /** The source file that an import means. */
  readonly resolve: (specifier: string, importer: string) => string | undefined;
  readonly #cwd: string;
  readonly #specifiers = new Map<string, string[]>();
  #importers: Map<string, { from: string }[]> | undefined;

  constructor(scope: Scope, more: readonly string[], words: Words, warnings: Problem[]) {
    const { cwd, root, beyond } = scope;
    this.#cwd = cwd;
    const isWanted = (name: string) => SOURCE.test(name) || UNREAD.has(extname(name));
    const paths = listFiles([root, ...more, ...beyond], cwd, isWanted, warnings);
    const selectors = new Map<string, string>();
    const progress = startProgress("Reading files", paths.length);
    for (const path of paths) {
      const language = UNREAD.get(extname(path));
      const file = this.read(path, language ? [] : warnings);
      progress.step();
      if (!file) continue;
      const { label, text, generated } = file;
      if (language) {
        this.unread.push({ path, label, generated, language, mentions: words.inUnread.test(text) });
        continue;
      }
      this.#specifiers.set(path, specifiersIn(file));
      const [selector, second] = text.includes("@Component") ? text.matchAll(SELECTOR) : [];
      if (selector?.[1] && !second) selectors.set(path, structuredClone(selector[1]));
      if (generated) this.generated.push(path);
      else if (words.inSource.test(text)) this.mentioning.push(path);
    }
    progress.end();
    this.resolve = moduleResolver(new Set(this.#specifiers.keys()), selectors, root);
  }

  read(path: string, warnings: Problem[] = []): AppFile | undefined {
    try {
      return readAppFile(path, this.#cwd);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warnings.push(notSearched(error));
      return undefined;
    }
  }

  matches(path: string, pattern: RegExp): boolean {
    return pattern.test(this.read(path)?.text ?? "");
  }

  /** The files that a file imports. An Angular component counts as importing its template. */
  importsOf(path: string): string[] {
    return (this.#specifiers.get(path) ?? []).flatMap((each) => this.resolve(each, path) ?? []);
  }

  importersOf(path: string): string[] {
    this.#importers ??= groupBy(this.#imports(), ({ to }) => to);
    return this.#importers.get(path)?.map(({ from }) => from) ?? [];
  }

  *#imports(): Iterable<{ from: string; to: string }> {
    const progress = startProgress("Following imports", this.#specifiers.size);
    for (const from of this.#specifiers.keys()) {
      for (const to of this.importsOf(from)) yield { from, to };
      progress.step();
    }
    progress.end();
  }

  /**
   * The files that import one of `paths` and match `hint`, with the re-exporting files in between.
   * With `isOnward`, the search goes on from each match, and also past one file that is no match.
   */
  dependents(paths: readonly string[], hint: RegExp, isOnward = false): string[] {
    const reach = isOnward ? 2 : 1;
    const stepsLeft = new Map(paths.map((path) => [path, reach]));
    const found = new Set<string>();
    const queue = [...paths];
    for (const path of queue) {
      const steps = stepsLeft.get(path) ?? 0;
      for (const importer of steps > 0 ? this.importersOf(path) : []) {
        const before = stepsLeft.get(importer) ?? -1;
        if (before >= steps) continue;
        const text = this.read(importer)?.text ?? "";
        if (hint.test(text)) found.add(importer);
        const left =
          isOnward && found.has(importer) ? reach : REEXPORTS.test(text) ? steps : steps - 1;
        if (left <= before) continue;
        stepsLeft.set(importer, left);
        queue.push(importer);
      }
    }
    for (const path of paths) found.add(path);
    for (const path of found) {
      for (const imported of this.importsOf(path)) if (stepsLeft.get(imported)) found.add(imported);
    }
    return [...found];
  }
}

function specifiersIn({ path, text }: AppFile): string[] {
  const found = Array.from(text.matchAll(SPECIFIER), ([whole, specifier = ""]) =>
    whole.startsWith("templateUrl") ? `./${specifier}` : specifier,
  );
  const tags =
    /\.(vue|html)$/.test(path) || text.includes("@Component") ? text.matchAll(COMPONENT_TAG) : [];
  for (const [, tag = ""] of tags) found.push(tagSpecifier(tag));
  // A part of a string keeps the whole of it in memory, and a copy does not.
  return structuredClone([...new Set(found)]);
}
