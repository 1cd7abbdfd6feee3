import type { Snippet } from "../app/data.js";
import type { Model, Pack } from "../../../model/types.js";
import { ESCAPERS } from "../../../base/escape.js";
import type { RenderOptions } from "../../../targets/target.js";
import { spellParts } from "./parts.js";

/** The snippets of the TypeScript targets. */
export function webSnippets(
  model: Model,
  pack: Pack,
  { importExtension }: RenderOptions,
  folder: string,
): Snippet[] {
  function specifier(file: string): string {
    const [stem] = file.split(".");
    const bare = stem === "index" ? "" : `/${stem}`;
    const tail = { none: bare, js: `/${stem}.js`, ts: `/${file}` }[importExtension];
    return ESCAPERS.ts(`${/^(\.\.?\/|\/|\w:)/.test(folder) ? "" : "./"}${folder}${tail}`);
  }
  const imports = (name: string, file: string) =>
    `import { %sets } from ${specifier("index.ts")};\nimport { ${name} } from ${specifier(file)};`;
  const url = `/${encodeURIComponent(model.fileName)}`;

  const component = (target: string, label: string, file: string): Snippet => ({
    target,
    label,
    imports: imports("OmniIcon", file),
    open: `<OmniIcon src="${url}" `,
    parts: spellParts(pack, (option, set, { id }) =>
      target === "vue" ? `:${option}="${set.id}.${id}"` : `${option}={${set.id}.${id}}`,
    ),
    gradient: "gradient",
    disabled: "disabled",
    separator: " ",
    close: " />",
  });
  return [
    {
      target: "web",
      label: "TypeScript",
      imports: imports("createIcon", "web.ts"),
      open: `createIcon(canvas, { src: "${url}", `,
      parts: spellParts(pack, (option, set, { id }) => `${option}: ${set.id}.${id}`),
      gradient: "gradient: true",
      disabled: "disabled: true",
      separator: ", ",
      close: " });",
    },
    component("react", "React", "react.tsx"),
    component("vue", "Vue", "vue.ts"),
    component("svelte", "Svelte", "svelte.ts"),
    {
      ...component("element", "HTML", "element.ts"),
      imports: `import ${specifier("element.ts")};`,
      open: `<omni-icon src="${url}" `,
      parts: spellParts(pack, (option, _, { id }) => `${option}="${id}"`),
      close: "></omni-icon>",
    },
    {
      ...component("react-native", "React Native", "react-native.tsx"),
      open: `<OmniIcon src={require(${ESCAPERS.ts(`./${model.fileName}`)})} `,
    },
  ];
}
