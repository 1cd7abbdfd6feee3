import { prefixesOf } from "../base/paths.js";
import { capitalize } from "../base/text.js";
import type { Model } from "../model/types.js";
import { nativeContext } from "./native/bindings.js";
import { describeCSharp, IMPORTED, KEYWORDS } from "./native/csharp.js";
import { wordSet } from "./native/language.js";
import { findUnsupportedSdk } from "./native/sdk.js";
import { memberNames } from "./native/snippets.js";
import { lines, spellParts } from "./snippet.js";
import type { Examination, ProjectFolder, RenderOptions, Target, TargetFile } from "./target.js";

const ASSEMBLY = "unity/assembly.asmdef.hbs";

function contextOf(model: Model, { namespace = "OmniFX" }: RenderOptions) {
  const keywords = wordSet(KEYWORDS);
  const parts = namespace.split(".");
  return {
    ...nativeContext(model, describeCSharp()),
    namespace: [...parts, IMPORTED.includes(model.id) ? `${model.id}File` : model.id]
      .map((part) => (keywords.has(part) ? `@${part}` : part))
      .join("."),
    menu: `OMNI-FX/${model.id} Icon`,
    root: parts.some((part) => IMPORTED.includes(part)) ? "global::" : "",
  };
}

function files(model: Model, options: RenderOptions): TargetFile[] {
  const context = contextOf(model, options);
  const file = (name: string): TargetFile => ({
    path: `unity/${name}.cs`,
    template: `unity/${name}.cs.hbs`,
    context,
  });
  const assembly = context.namespace.replaceAll("@", "");
  return [
    { path: `unity/${assembly.slice(-100)}.asmdef`, template: ASSEMBLY, context: { assembly } },
    ...(model.valueSets.length > 0 ? [file("Values")] : []),
    ...(model.general ? [file("Bindings")] : []),
    ...(model.pack ? [file("IconController"), file("OmniIcon")] : []),
  ];
}

const OUT = "Assets/OmniFX";
const SDK = {
  name: "app.rive.rive-unity",
  wanted: "0.4.5",
  install: "Change the version there to v0.4.5 or a later 0.4.x.",
};

function examine(project: ProjectFolder, out: string): Examination {
  const isInAssembly = prefixesOf(out).some((folder) =>
    project.namesIn(folder).some((name) => /\.asm[dr]ef$/.test(name)),
  );
  return {
    unsupportedSdk: findUnsupportedSdk(project, SDK, [
      ["Packages/manifest.json", /"app\.rive\.rive-unity": *"(?:[^"]*#v)?(\d+\.\d+\.\d+)/],
    ]),
    misplaced: /^(Assets|Packages)(\/|$)/.test(out) ? undefined : { where: "Assets/", out: OUT },
    // The code is part of the app's own assembly then, whose other code would lose sight of it.
    leftOut: isInAssembly ? [ASSEMBLY] : [],
  };
}

export const unity: Target = {
  name: "unity",
  aliases: ["csharp", "cs", "c#"],
  placeIn: (project) =>
    project.has("Assets") && project.has("ProjectSettings")
      ? { out: OUT, copyTo: OUT, served: "Assets" }
      : undefined,
  examine,
  files,
  iconSyntax(pack, { model, options }) {
    const names = contextOf(model, options);
    const { qualified } = memberNames(names);
    return {
      label: "Unity",
      imports: `using ${names.namespace};`,
      open: "",
      parts: spellParts(pack, (option, set, member) =>
        option === "icon"
          ? `omniIcon.Icons.Show(${qualified(set, member)})`
          : `omniIcon.Icons.${capitalize(option)} = ${qualified(set, member)}`,
      ),
      gradient: "omniIcon.Icons.Gradient = true",
      disabled: "omniIcon.Icons.Disabled = true",
      separator: ";\n",
      close: ";",
    };
  },
  example: ({ model, options, path }, first) => ({
    code: first
      ? lines(first.imports, "", "var omniIcon = GetComponent<OmniIcon>();", first.code)
      : `using ${contextOf(model, options).namespace};`,
    steps: [
      "Add the package rive-app/rive-unity, if the project lacks it.",
      `Give a RiveWidget the asset ${path}${first ? ", and add the OmniIcon component beside it" : ""}.`,
    ],
  }),
};
