import type { Model } from "../../model/types.js";
import { ESCAPERS } from "../../base/escape.js";
import type { RenderOptions } from "../../targets/target.js";

export interface Facts {
  readonly model: Model;
  readonly options: RenderOptions;
  readonly isJs: boolean;
  /** The import path of an entry file such as `web`. */
  readonly importOf: (entry: string) => string;
  /** Where a page finds the `.riv`. It needs no escaping. */
  readonly url: string;
  /** The `.riv`, relative to the folder of the app's assets. */
  readonly asset: string;
  /** The `.riv` and the output folder, relative to the config. */
  readonly path: string;
  readonly directory: string;
  /** Such a path, as the snippet's file sees it. */
  readonly fromCode: (path: string) => string;
}

export interface Example {
  readonly code: string;
  /** What the app needs before the code can run. */
  readonly steps?: readonly string[];
}

export const lines = (...each: string[]): string => each.join("\n");

export function webExample(target: string, facts: Facts): Example | undefined {
  const { model, url } = facts;
  const from = (entry: string) => ESCAPERS.ts(facts.importOf(entry));
  const example = (...each: string[]) => ({ code: lines(...each) });
  const canvas = 'const canvas = document.body.appendChild(document.createElement("canvas"));';
  if (target === "types") {
    return example(`import * as names from ${from("index")};`, "", "console.log(names);");
  }
  if (!model.pack) {
    if (target !== "web") return undefined;
    const assets = model.uses.referencedAssets ? ", assets: false" : "";
    return example(
      `import { createPlayer } from ${from("web")};`,
      "",
      canvas,
      `export const player = createPlayer(canvas, { src: "${url}"${assets} });`,
    );
  }

  const { members } = model.pack.icon;
  const [first, second = first] = members.map(({ id }) => `Icon.${id}`);
  const imports = (name: string) => [
    `import { Icon } from ${from("index")};`,
    `import { ${name} } from ${from(target)};`,
  ];
  const lang = facts.isJs ? "" : ' lang="ts"';
  const script = imports("OmniIcon").map((line) => `  ${line}`);
  const component = (icon: string) => `<OmniIcon src="${url}" ${icon} />`;
  switch (target) {
    case "web":
      return example(
        ...imports("createIcon"),
        "",
        canvas,
        'canvas.style.width = canvas.style.height = "96px";',
        `const icon = createIcon(canvas, { src: "${url}", icon: ${first} });`,
        `canvas.onclick = () => icon.show(${second});`,
      );
    case "react":
      return example(
        ...imports("OmniIcon"),
        "",
        `export const FirstIcon = () => ${component(`icon={${first}} size={96}`)};`,
      );
    case "vue": {
      const tag = component(`:icon="${first}" :size="96"`);
      return example(
        `<script setup${lang}>`,
        ...script,
        "</script>",
        "",
        `<template>${tag}</template>`,
      );
    }
    case "svelte":
      return example(
        `<script${lang}>`,
        ...script,
        "</script>",
        "",
        component(`icon={${first}} size={96}`),
      );
    case "element":
      return example(
        ...imports("OmniIcon"),
        "",
        "const icon = document.body.appendChild(new OmniIcon());",
        `icon.src = "${url}";`,
        `icon.icon = ${first};`,
      );
    default:
      return undefined;
  }
}
