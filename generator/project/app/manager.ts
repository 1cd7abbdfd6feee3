import { basename } from "node:path";
import { findUp } from "../../base/paths.js";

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
  const mark = basename(findUp(folder, ...Object.keys(COMMANDS)) ?? "");
  return [COMMANDS[mark] ?? "npm install", ...words].join(" ");
}
