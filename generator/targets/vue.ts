import { lines, spellParts } from "./snippet.js";
import type { Target } from "./target.js";
import { componentFiles } from "./typescript/components.js";
import { sitePlacement } from "./typescript/placement.js";
import { componentSyntax, scriptBlock } from "./typescript/snippets.js";

export const vue: Target = {
  name: "vue",
  aliases: ["nuxt", "vuejs"],
  rive: "web",
  isWantedBy: (packages) => packages.has("vue") || packages.has("nuxt"),
  placeIn(project) {
    // Nuxt 4 keeps an app's code in app/, unless it finds the layout of Nuxt 3.
    const hasOldLayout = project.has("app.vue") || project.has("pages");
    const usesAppFolder = project.packages.has("nuxt") && project.has("app") && !hasOldLayout;
    return usesAppFolder ? { out: "app/omnifx", copyTo: "public" } : sitePlacement(project);
  },
  files: componentFiles("vue", { extension: "ts", hooksFile: "vue/composables" }),
  iconSyntax: (pack, context) => ({
    ...componentSyntax(pack, context, "Vue", "vue.ts"),
    parts: spellParts(pack, (option, set, { id }) => `:${option}="${set.id}.${id}"`),
  }),
  example: (context, first) =>
    first && {
      code: lines(
        scriptBlock(context, " setup", first.imports),
        "",
        `<template>${first.code}</template>`,
      ),
    },
};
