// Tells git and Prettier which folders are generated. ESLint and Biome learn it from each header.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { isInside } from "../../base/paths.js";
import { quietly } from "../../base/problems.js";
import { isSharedFolder } from "../../output/shared-folder.js";
import type { Write } from "../../output/write/atomic.js";
import { MANIFEST } from "../../output/write/manifest.js";
import type { Setup } from "../../pipeline/setup.js";
import { biomeJsonStyle } from "../../project/app/biome.js";
import { appDependencies } from "../../project/app/package.js";
import { targetsNamed } from "../../targets/index.js";
import { ignoreInPrettier, markForGit } from "./edits.js";

export function toolEdits(root: string, setups: readonly Setup[]): Write[] {
  const has = (name: string) => existsSync(join(root, name));
  const usesOnlyBiome =
    biomeJsonStyle(root) && !appDependencies(root).has("prettier") && !has(".prettierignore");
  // With a Prettier config, the output is formatted by it. Without one, an editor may still run
  // Prettier, and nothing in the app shows that.
  const unformatted = setups.filter(({ prettier, targets }) => {
    const isJavaScript = has("package.json") || targetsNamed(targets).some(({ rive }) => rive);
    return !prettier && isJavaScript && !usesOnlyBiome;
  });
  return [
    ...markForGit(root, generatedFolders(root, setups)),
    ...ignoreInPrettier(root, generatedFolders(root, unformatted)),
  ];
}

/** Each `out` in the project. Where it holds the user's files too, the folders in it that are ours. */
function generatedFolders(root: string, setups: readonly Setup[]): string[] {
  const outs = [...new Set(setups.map(({ out }) => out))].filter((out) => isInside(root, out));
  return outs.flatMap((out) => {
    const names = (quietly(() => readdirSync(out)) ?? []).filter((name) => !name.startsWith("."));
    const ours = names.filter(
      (name) => isSharedFolder(name) || existsSync(join(out, name, MANIFEST)),
    );
    const isAllOurs = ours.length === names.length && out !== root;
    return isAllOurs ? out : ours.sort().map((name) => join(out, name));
  });
}
