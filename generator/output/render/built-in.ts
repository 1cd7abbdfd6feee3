// Apart from the engine, so that a run with nothing to render does not load Handlebars.
import { readFileSync } from "node:fs";
import { ownFiles, ownPath } from "../../base/own-package.js";

/** The paths of the built-in templates and of the files that they copy. */
export const listBuiltIn = (): string[] => ownFiles("templates");

export function readBuiltIn(path: string): string | undefined {
  if (!listBuiltIn().includes(path)) return undefined;
  return readFileSync(ownPath("templates", path), "utf8").replaceAll("\r\n", "\n");
}
