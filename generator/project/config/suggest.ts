import { quote } from "../../base/problems.js";
import { distance } from "../../base/spelling.js";
import { TARGETS } from "../../targets/index.js";

/** Words that people try and that no spelling distance would find, by the name that they mean. */
const SYNONYMS: Readonly<Record<string, string>> = {
  pack: "name path file src source input riv zip iconpack",
  riv: "name path file src source input folder dir rive pack",
  packs: "iconpacks icons",
  files: "riv rivs rive rivefiles rivfiles input inputs include src sources",
  out: "output outputs outdir outputdir outfolder outputfolder outpath outputpath dest destination dir",
  target: "framework frameworks platform platforms language languages",
  copyTo: "copy copydir public publicdir static staticdir assetsdir",
  naming: "names namingfile namingmd namingpath",
  rename: "alias aliases overrides",
  js: "javascript",
  bundle: "bundled bundler",
  format: "prettier",
  namespace: "package packagename",
  importExtension: "extension ext importext",
  ifPresent: "optional",
  pictures: "images thumbnails",
  templates: "templatedir templatesdir",
  cwd: "root",
  config: "configfile configpath",
  ...Object.fromEntries(TARGETS.map(({ name, aliases }) => [name, aliases.join(" ")])),
};

const plain = (word: string) =>
  word
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[-_.\s$]/g, "");

/** ` Did you mean "x"?`, or nothing when no choice is near. */
export function didYouMean(given: string, choices: readonly string[]): string {
  const word = plain(given.slice(0, 40));
  const near = (most: number) => choices.find((choice) => distance(word, plain(choice)) <= most);
  const meant =
    near(0) ??
    choices.find((choice) => SYNONYMS[choice]?.split(" ").includes(word)) ??
    (word.length > 2 ? near(1) : undefined) ??
    (word.length > 5 ? near(2) : undefined);
  return meant === undefined ? "" : ` Did you mean ${quote(meant)}?`;
}
