import { buildInfo } from "../../base/own-package.js";
import type { UserTemplates } from "./engine.js";

/** Folders of built-in templates whose names were free for a user's own target in a release. */
const ADDED_AFTER_RELEASE = ["angular", "svg"];

/** Whether the user has a target of their own in such a folder, and not just overrides. */
export function isUserTarget(folder: string, user: UserTemplates | undefined): boolean {
  if (!user || !ADDED_AFTER_RELEASE.includes(folder)) return false;
  const { templates } = buildInfo();
  const isBuiltIn = (path: string) => templates.includes(path) || templates.includes(`${path}.hbs`);
  return [...user.files.keys()].some((path) => path.startsWith(`${folder}/`) && !isBuiltIn(path));
}
