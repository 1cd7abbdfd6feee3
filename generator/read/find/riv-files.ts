import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { displayPath, isSamePath } from "../../base/paths.js";
import { InputError } from "../../base/problems.js";
import { walkPaths } from "../../base/walk.js";
import { loadFile, resolveGiven, statOf } from "./disk.js";
import * as names from "./names.js";
import { PackNotFound } from "./pack.js";
import { passOver } from "./items.js";
import { documentsIn } from "./search.js";
import type { FindOptions, RivFile, Source } from "./source.js";

/** The Rive files that `spec` means: one file, or all below a folder. None is read yet. */
export function findRivFiles(spec: string, options: FindOptions): RivFile[] {
  const { cwd, copies = [] } = options;
  const top = resolveGiven(cwd, spec);
  const stats = statOf(cwd, top);
  const file = displayPath(cwd, top);
  const absent = (cause: string) => new PackNotFound({ file, cause, mend: "Check the path." });
  if (stats === undefined) throw absent("There is no such file or folder.");
  if (!stats.isDirectory()) {
    if (names.isZip(top)) {
      throw new InputError({
        file,
        cause: "This is a zip.",
        mend: "Unpack it, or pass it to --pack.",
      });
    }
    return [rivFile(top, namesOf(top), documentsIn(dirname(top)), options)];
  }

  // A folder that cannot be listed is one more bad file: it is reported, and stops no other.
  const closed: RivFile[] = [];
  const all = walkPaths(top, {
    cwd,
    wantsFile: (name) => names.isRiv(name) || names.isDocument(name),
    onUnreadable(path, error) {
      const load = () => {
        throw error;
      };
      closed.push({ label: error.problem.file, name: names.safeSegment(basename(path)), load });
    },
  });
  const paths = withoutCopies(all.filter(names.isRiv), top, copies);
  if (paths.length + closed.length === 0) throw absent("This folder holds no .riv file.");

  const namings = new Map<string, string[]>();
  for (const path of all.filter((each) => names.isDocument(basename(each)))) {
    const known = namings.get(dirname(path));
    if (known === undefined) namings.set(dirname(path), [basename(path)]);
    else known.push(basename(path));
  }
  const distinct = distinctNamesOf(paths, top);
  const files = paths.map((path, index) => {
    const own = namesOf(path);
    const name = distinct[index] ?? own.name;
    const given = name === own.name ? own : { name, fileName: `${name}.riv` };
    return rivFile(path, given, namings.get(dirname(path)) ?? [], options);
  });
  return [...files, ...closed];
}

type Names = Pick<Source, "name" | "fileName">;

/** Only a pack loses the marks of a second download: `take (1)` and `take (2)` are two files. */
function namesOf(path: string): Names {
  if (names.isVendorFile(basename(path))) return names.packNames(basename(path));
  const name = names.safeSegment(names.stemOf(basename(path)));
  return { name, fileName: `${name}.riv` };
}

function distinctNamesOf(paths: readonly string[], top: string): string[] {
  const foldersOf = (path: string) => relative(top, path).split(sep).slice(0, -1);
  return names.distinctNames(
    paths.map((path) => ({ name: namesOf(path).name, folders: foldersOf(path) })),
  );
}

/** Leaves out what `--copy-to` wrote, so that a second run finds what the first did. */
function withoutCopies(paths: string[], top: string, copies: readonly string[]): string[] {
  const mayBeCopy = (path: string) =>
    copies.some((folder) => isSamePath(resolve(folder), dirname(path)));
  const originals = paths.filter((path) => !mayBeCopy(path));
  const written = new Set([
    ...originals.map((path) => names.fold(namesOf(path).name)),
    ...distinctNamesOf(originals, top).map(names.fold),
  ]);
  return paths.filter((path) => !mayBeCopy(path) || !written.has(names.fold(namesOf(path).name)));
}

function rivFile(path: string, given: Names, namings: string[], options: FindOptions): RivFile {
  const { cwd } = options;
  const load = (): Source => {
    const asked = options.naming === undefined ? undefined : resolveGiven(cwd, options.naming);
    const beside = names.namingBeside(basename(path), namings);
    const naming = asked ?? (beside === undefined ? undefined : join(dirname(path), beside));
    return {
      ...given,
      riv: loadFile(cwd, path, "riv"),
      naming: naming === undefined ? undefined : loadFile(cwd, naming, "naming"),
      namingIsShared: asked === undefined && names.fold(beside ?? "") === "naming.md",
      features: loadFeatures(cwd, dirname(path), namings),
      paths: naming === undefined ? [path] : [path, naming],
    };
  };
  return { label: displayPath(cwd, path), name: given.name, load };
}

function loadFeatures(cwd: string, folder: string, documents: string[]): Source["features"] {
  const name = documents.find(names.isFeatures);
  try {
    return name === undefined ? undefined : loadFile(cwd, join(folder, name), "naming");
  } catch (error) {
    return passOver(error);
  }
}
