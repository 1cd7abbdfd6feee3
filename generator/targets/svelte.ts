import { lines } from "./snippet.js";
import type { Target } from "./target.js";
import { componentFiles } from "./typescript/components.js";
import { sitePlacement } from "./typescript/placement.js";
import { componentSyntax, scriptBlock } from "./typescript/snippets.js";

export const svelte: Target = {
  name: "svelte",
  aliases: ["sveltekit"],
  rive: "web",
  isWantedBy: (packages) => packages.has("svelte") || packages.has("@sveltejs/kit"),
  placeIn: (project) =>
    project.packages.has("@sveltejs/kit")
      ? { out: "src/lib/omnifx", copyTo: "static" }
      : sitePlacement(project),
  files: componentFiles("svelte", {
    extension: "ts",
    hooksFile: "svelte/hooks.svelte",
    iconFile: { path: "OmniIcon.svelte", template: "svelte/OmniIcon.svelte.hbs" },
    svgIconFile: { path: "OmniIcon.svelte", template: "svelte/SvgIcon.svelte.hbs" },
    playerFile: { path: "RivePlayer.svelte", template: "svelte/RivePlayer.svelte.hbs" },
  }),
  iconSyntax: (pack, context) => componentSyntax(pack, context, "Svelte", "svelte.ts"),
  example: (context, first) =>
    first && { code: lines(scriptBlock(context, "", first.imports), "", first.code) },
};
