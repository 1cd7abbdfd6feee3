import type { Placement, ProjectFolder } from "../target.js";

/** Where a JavaScript project keeps generated code. */
export const codeFolder = (project: ProjectFolder): string =>
  project.has("src") ? "src/omnifx" : "generated";

/** Most sites serve `public/` at their root. */
export const sitePlacement = (project: ProjectFolder): Placement => ({
  out: codeFolder(project),
  copyTo: "public",
});
