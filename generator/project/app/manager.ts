import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { ancestors, findIn, findUp } from "../../base/paths.js";
import { quietly, ignoreInputError } from "../../base/problems.js";
import { appDependencies, readPackage } from "./package.js";

const COMMANDS: Readonly<Record<string, string>> = {
  "pnpm-lock.yaml": "pnpm add",
  "pnpm-workspace.yaml": "pnpm add",
  "yarn.lock": "yarn add",
  "bun.lock": "bun add",
  "bun.lockb": "bun add",
  "package-lock.json": "npm install",
};

/** How to add packages to an app, with the package manager that its files show. */
export function installCommand(folder: string, words: readonly string[]): string {
  // Expo picks the version of a native package that its SDK and Expo Go were built with.
  const isExpo = ignoreInputError(() => appDependencies(folder).has("expo"));
  if (isExpo && !words.includes("-D")) return ["npx expo install", ...words].join(" ");
  const mark = basename(findUp(folder, ...Object.keys(COMMANDS)) ?? "");
  return [COMMANDS[mark] ?? "npm install", ...words].join(" ");
}

/** Whether the app uses Yarn 2 or later, which runs an app's own scripts on few of its installs. */
export function usesModernYarn(folder: string): boolean {
  const lock = findUp(folder, "yarn.lock");
  return (
    findUp(folder, ".yarnrc.yml") !== undefined ||
    (lock !== undefined && /^__metadata:/m.test(quietly(() => readFileSync(lock, "utf8")) ?? "")) ||
    ancestors(folder).some((each) =>
      /^yarn@(?!1\.)/.test(String(readPackage(findIn(each, ["package.json"])).packageManager)),
    )
  );
}
