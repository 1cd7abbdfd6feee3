import fs from "node:fs";
import { walk } from "../generator/base/walk.js";

/** The files below a folder of this project, relative to it. */
export const filesIn = (folder: string): string[] =>
  walk(folder, { cwd: "." }).map(({ below }) => below);

export const readSource = (path: string): string =>
  fs.readFileSync(path, "utf8").replaceAll("\r\n", "\n");
