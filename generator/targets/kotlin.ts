import { ESCAPERS } from "../base/escape.js";
import type { Model } from "../model/types.js";
import { examine, placeIn } from "./native/android-project.js";
import { nativeContext } from "./native/bindings.js";
import { describeCompose, describeKotlin } from "./native/kotlin.js";
import { snakeCase } from "./native/language.js";
import { hasLayer, layerContext } from "./native/layer.js";
import { CALL, memberNames } from "./native/snippets.js";
import { lines, spellParts, type Example, type FirstIcon, type SnippetContext } from "./snippet.js";
import type { RenderOptions, Target, TargetFile } from "./target.js";

function contextOf(model: Model, { namespace = "omnifx" }: RenderOptions) {
  const language = describeKotlin();
  const packageName = [...namespace.split("."), snakeCase(model.id)]
    .map((part) => (language.quoted?.has(part) || /^_+$/.test(part) ? `\`${part}\`` : part))
    .join(".");
  return { ...nativeContext(model, language), packageName };
}

function files(model: Model, options: RenderOptions): TargetFile[] {
  const layer = hasLayer(model) && layerContext(model, describeCompose());
  const context = { ...contextOf(model, options), layer };
  const file = (folder: string, name: string): TargetFile => ({
    path: `kotlin/${folder}/${name}.kt`,
    template: `kotlin/${name}.kt.hbs`,
    context,
  });
  return [
    ...(model.valueSets.length > 0 ? [file("main", "Values")] : []),
    ...(model.general ? [file("main", "Bindings")] : []),
    ...(layer ? [file("main", "Waking")] : []),
    // An app without Compose leaves that folder out of its build.
    ...(layer ? [file("compose", "Compose"), file("compose", "Properties")] : []),
    ...(model.pack
      ? [file("main", "IconController"), file("main", "OmniIconView"), file("compose", "OmniIcon")]
      : []),
    ...(model.pack?.viewModel ? [file("compose", "BoundIcon")] : []),
  ];
}

/** It uses the view, which an app has with or without Compose. */
function example(context: SnippetContext, first: FirstIcon | undefined): Example {
  const { model, options, directory } = context;
  const names = contextOf(model, options);
  const { qualified } = memberNames(names);
  const asset = ESCAPERS.kotlin(context.asset);
  const color = first?.color ? `icons.color = ${qualified(first.pack.color, first.color)}; ` : "";
  const code = first
    ? `val view = OmniIconView(context).apply { src = ${asset}; ${color}icons.show(${qualified(first.pack.icon, first.icon)}) }`
    : `val file = loadFile(context, ${asset})${model.uses.referencedAssets ? " { null }" : ""}`;
  const addSources = `Add ${directory}/kotlin/main to the module's source folders.`;
  return {
    code: lines(`import ${names.packageName}.*`, "", code),
    steps: [
      "Add app.rive:rive-android, if the app lacks it, and call Rive.init(context) at the start.",
      ...(directory.includes("src/main/") ? [] : [addSources]),
    ],
  };
}

export const kotlin: Target = {
  name: "kotlin",
  aliases: ["android", "compose", "java"],
  placeIn,
  examine,
  files,
  iconSyntax(pack, { model, options }) {
    const names = contextOf(model, options);
    const { qualified } = memberNames(names);
    return {
      ...CALL,
      label: "Compose",
      imports: `import ${names.packageName}.*`,
      open: "OmniIcon(",
      parts: spellParts(pack, (option, set, member) => {
        const value = qualified(set, member);
        if (option === "icon") return `${value}, label = ${ESCAPERS.kotlin(member.label)}`;
        // The Android view has no hover.
        return option === "hover" ? "" : `${option} = ${value}`;
      }),
      gradient: "gradient = true",
      disabled: "disabled = true",
    };
  },
  example,
};
