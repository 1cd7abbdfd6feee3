import { lines, spellParts, type Example, type SnippetContext } from "./snippet.js";
import type { Target } from "./target.js";
import { webFiles } from "./typescript/entries.js";
import { sitePlacement } from "./typescript/placement.js";
import { iconImports, importOf } from "./typescript/snippets.js";

const CANVAS = 'const canvas = document.body.appendChild(document.createElement("canvas"));';
const SVG = lines(
  'const svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");',
  "document.body.append(svg);",
);

const elementFor = ({ options }: SnippetContext) => (options.renderer === "svg" ? "svg" : "canvas");

/** Tools that serve `public/` at the root of the site, whether or not it is there yet. */
const SERVE_PUBLIC = ["vite", "next", "nuxt", "astro", "react-scripts", "@vue/cli-service"];

function playerExample(context: SnippetContext): Example {
  const { url, model } = context;
  const options = [
    url ? `src: "${url}"` : [],
    model.uses.referencedAssets ? "assets: false" : [],
  ].flat();
  const rest = options.length > 0 ? `, { ${options.join(", ")} }` : "";
  return {
    code: lines(
      `import { createPlayer } from ${importOf(context, "web.ts")};`,
      "",
      CANVAS,
      `export const player = createPlayer(canvas${rest});`,
    ),
  };
}

export const web: Target = {
  name: "web",
  aliases: ["js", "javascript", "vanilla", "browser", "canvas"],
  rive: "web",
  isWantedBy: () => true,
  placeIn(project) {
    const isSite = project.has("public") || SERVE_PUBLIC.some((name) => project.packages.has(name));
    return isSite ? sitePlacement(project) : undefined;
  },
  files: webFiles,
  iconSyntax: (pack, context) => ({
    label: "TypeScript",
    imports: iconImports(context, "createIcon", "web.ts"),
    open: `createIcon(${elementFor(context)}, { ${context.url ? `src: "${context.url}", ` : ""}`,
    parts: spellParts(pack, (option, set, { id }) => `${option}: ${set.id}.${id}`),
    gradient: "gradient: true",
    disabled: "disabled: true",
    separator: ", ",
    close: " });",
  }),
  example(context, first) {
    if (!first) return playerExample(context);
    const next = first.pack.icon.members[1] ?? first.icon;
    const element = elementFor(context);
    return {
      code: lines(
        first.imports,
        "",
        element === "svg" ? SVG : CANVAS,
        `${element}.style.width = ${element}.style.height = "96px";`,
        `const icon = ${first.code}`,
        `${element}.onclick = () => icon.show(Icon.${next.id});`,
      ),
    };
  },
};
