// Finds the `.riv` that a URL, an import or a resource's name means, among the app's files.
import { readFileSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { packageOf, type Scope } from "../../analysis/files.js";
import { largest } from "../../base/lists.js";
import { memoize } from "../../base/memoize.js";
import { displayPath, relativePath } from "../../base/paths.js";
import { InputError, onDisk, quote, type Problem } from "../../base/problems.js";
import { isMisspelling } from "../../base/spelling.js";
import { isBuildOutput, walkPaths } from "../../base/walk.js";
import { buildModel } from "../../model/index.js";
import type { Model } from "../../model/types.js";
import { isRiv } from "../../read/find/names.js";
import { readRiv } from "../../read/riv/index.js";
import type { Reference } from "./sources.js";
import { Unknown } from "./unknown.js";

/** The folders of a package whose files a URL reaches. */
const SERVED = ["public", "static", "src", "app", "www", "assets", "src/assets", "."];

/** A file that should be in the app, and is not. */
export class MissingFile extends Unknown {
  /** The same text with the name of a file that the app has, if that is nearly the same. */
  readonly suggestion: string | undefined;

  constructor(text: string, suggestion: string | undefined) {
    super(`The file ${quote(text)} is not in the app.`);
    this.suggestion = suggestion;
  }
}

export class RivFiles {
  readonly paths: readonly string[];
  readonly #cwd: string;
  readonly #warnings: Problem[];
  readonly #homeOf = memoize((folder: string) => packageOf(folder) ?? this.#cwd);

  /**
   * This walk differs from that for source files. It follows links, as a server does, and enters no
   * build folder at any depth, since those hold old copies.
   */
  constructor({ cwd, root, beyond }: Scope, warnings: Problem[]) {
    const options = {
      cwd,
      wantsFile: isRiv,
      entersFolder: ({ name }: { name: string }) => !isBuildOutput(name),
    };
    this.paths = [...new Set([root, ...beyond].flatMap((folder) => walkPaths(folder, options)))];
    this.#cwd = cwd;
    this.#warnings = warnings;
  }

  /** The files that it can mean: a native app keeps one copy for Android, and one for iOS. */
  find(reference: Pick<Reference, "text" | "kind">, from: string): Model[] {
    return this.#locate(reference, from).map((path) => {
      const model = this.#load(path);
      if (!model) throw new Unknown(`${displayPath(this.#cwd, path)} cannot be read.`);
      return model;
    });
  }

  #locate({ text, kind }: Pick<Reference, "text" | "kind">, from: string): string[] {
    if (/^(\w+:|\/\/)/.test(text)) throw new Unknown("The file is on another host.");
    const written = text.replace(/[?#].*/s, "").replaceAll("%20", " ");
    const wanted = kind === "resource" ? `${written}.riv` : written;
    if (!isRiv(wanted)) throw new Unknown(`${quote(text)} is not the name of a .riv file.`);
    const home = this.#homeOf(dirname(from));
    const beside = resolve(dirname(from), wanted);
    const served = SERVED.map((folder) => join(home, folder, wanted));
    const isRelative = kind === "module" && wanted.startsWith(".");
    const places = isRelative
      ? [beside]
      : /\.html?$/i.test(from)
        ? [join(dirname(from), wanted), ...served]
        : [...served, beside];
    const exact = kind !== "resource" && places.find((place) => this.paths.includes(place));
    if (exact) return [exact];

    const named = this.paths.filter((path) => basename(path) === basename(wanted));
    const meant = misspelt(wanted, places, named, this.paths);
    if (meant) throw new MissingFile(text, kind === "resource" ? meant.slice(0, -4) : meant);
    if (isRelative || named.length === 0) throw new MissingFile(text, undefined);
    // A build can copy a folder anywhere. The files whose paths end most like the URL are taken.
    const own = named.filter((path) => path.startsWith(home + sep));
    const fitting = own.length > 0 ? own : named;
    const best = largest(fitting.map((path) => sharedEnd(path, wanted)));
    return fitting.filter((path) => sharedEnd(path, wanted) === best);
  }

  readonly #load = memoize((path: string): Model | undefined => {
    const label = displayPath(this.#cwd, path);
    try {
      const bytes = onDisk(label, () => readFileSync(path));
      const source = {
        name: "file",
        fileName: basename(path),
        riv: { label, bytes },
        paths: [path],
      };
      return buildModel({ source, document: readRiv(bytes, label), kind: "file" }).model;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.#warnings.push(error.problem);
      return undefined;
    }
  });
}

/** How many names two paths have in common at their ends. */
function sharedEnd(path: string, wanted: string): number {
  const names = path.split(sep).reverse();
  const steps = wanted.split("/").reverse();
  const first = steps.findIndex((step, at) => step !== names[at]);
  return first < 0 ? steps.length : first;
}

/** `wanted` with its one wrong name corrected: that of the file, or else that of a folder. */
function misspelt(
  wanted: string,
  places: readonly string[],
  named: readonly string[],
  all: readonly string[],
): string | undefined {
  const stem = (path: string) => basename(path).slice(0, -".riv".length);
  const steps = wanted.split("/");
  if (named.length === 0) {
    const near = all.find((path) => isMisspelling(stem(wanted), stem(path)));
    return near && [...steps.slice(0, -1), basename(near)].join("/");
  }
  for (const path of named) {
    for (const place of places) {
      const [had, sought] = [path, place].map((each) => relativePath(sep, each).split("/"));
      const differing = (sought ?? []).flatMap((name, at) =>
        name === had?.[at] ? [] : [[name, had?.[at] ?? ""]],
      );
      const [[wrong = "", right = ""] = [], other] = differing;
      if (!other && steps.includes(wrong) && isMisspelling(wrong, right))
        return steps.map((step) => (step === wrong ? right : step)).join("/");
    }
  }
  return undefined;
}
