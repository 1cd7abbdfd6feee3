import fs from "node:fs";
import { hash } from "../generator/base/hash.js";
import { walk } from "../generator/base/walk.js";

/** The files below a folder of this project, relative to it. */
export const filesIn = (folder: string): string[] =>
  walk(folder, { cwd: "." }).map(({ below }) => below);

export const readSource = (path: string): string =>
  fs.readFileSync(path, "utf8").replaceAll("\r\n", "\n");

/** Changes whenever a build could give another result. */
export function sourceHash(): string {
  const code = ["generator", "templates", "scripts"].flatMap((folder) =>
    filesIn(folder).map((name) => `${folder}/${name}`),
  );
  return hash(JSON.stringify(["package.json", ...code].map((path) => [path, readSource(path)])));
}
