import { ESCAPERS } from "../base/escape.js";
import type { Model } from "../model/types.js";
import { nativeContext } from "./native/bindings.js";
import { describeDart, publicName } from "./native/dart.js";
import { prefixOf, snakeCase } from "./native/language.js";
import { findUnsupportedSdk } from "./native/sdk.js";
import { CALL, memberNames } from "./native/snippets.js";
import { lines, spellParts, type SnippetContext } from "./snippet.js";
import type { Examination, ProjectFolder, RenderOptions, Target, TargetFile } from "./target.js";

/** A pack's enum cannot share its name with our widget or with Flutter's. */
const WIDGETS = ["OmniIcon", "ImageIcon"];

function contextOf(model: Model, { namespace = "" }: RenderOptions) {
  const name = prefixOf(namespace) + publicName(model.id);
  const prefix = model.pack && WIDGETS.includes(`${name}Icon`) ? `${name}Pack` : name;
  return {
    ...nativeContext(model, describeDart(prefix)),
    prefix,
    parts: [
      ...(model.general ? ["bindings"] : []),
      ...(model.pack ? ["icon_controller", "omni_icon"] : []),
      ...(model.valueSets.length > 0 ? ["values"] : []),
    ],
    assetKey: `assets/${model.fileName}`,
  };
}

const libraryPath = (model: Model) =>
  `flutter/${snakeCase(publicName(model.id)).slice(0, 100)}.dart`;

function files(model: Model, options: RenderOptions): TargetFile[] {
  const context = contextOf(model, options);
  const parts = context.parts.map((part) => ({
    path: `flutter/src/${part}.dart`,
    template: `flutter/${part}.dart.hbs`,
    context,
  }));
  return [{ path: libraryPath(model), template: "flutter/library.dart.hbs", context }, ...parts];
}

function libraryImport({ model, directory, fromCode }: SnippetContext): string {
  // A Flutter app keeps its code in lib/.
  const path = fromCode(`${directory}/${libraryPath(model)}`).replace(/^lib\//, "");
  return `import ${ESCAPERS.dart(path)};`;
}

const OUT = "lib/omnifx";
const SDK = {
  name: "rive",
  wanted: "0.14.11",
  install: "Run: flutter pub add rive:^0.14.11",
};

const examine = (project: ProjectFolder, out: string): Examination => ({
  unsupportedSdk: findUnsupportedSdk(project, SDK, [
    ["pubspec.lock", /^ {2}rive:\s*\n(?: {4}.*\r?\n)*? {4}version: "?(\d[\d.]*)/m],
    ["pubspec.yaml", /^ +rive: *["']?(\^?\d[\d.]*)/m],
  ]),
  misplaced: /^lib(\/|$)/.test(out) ? undefined : { where: "lib/", out: OUT },
});

export const flutter: Target = {
  name: "flutter",
  aliases: ["dart"],
  placeIn: (project) => (project.has("pubspec.yaml") ? { out: OUT, copyTo: "assets" } : undefined),
  examine,
  files,
  iconSyntax(pack, context) {
    const { qualified } = memberNames(contextOf(context.model, context.options));
    return {
      ...CALL,
      label: "Flutter",
      imports: libraryImport(context),
      open: "OmniIcon(",
      parts: spellParts(pack, (option, set, member) =>
        option === "icon" ? qualified(set, member) : `${option}: ${qualified(set, member)}`,
      ),
    };
  },
  example(context, first) {
    const { model, options, path } = context;
    const src = `src: ${ESCAPERS.dart(path)}`;
    const assets = model.uses.referencedAssets ? ", assets: (_) async => null" : "";
    const code = first
      ? `const firstIcon = ${first.code.slice(0, -CALL.close.length)}, ${src});`
      : `final file = load${contextOf(model, options).prefix}File(${src}${assets});`;
    return {
      code: lines(libraryImport(context), "", code),
      steps: [
        "Add Rive, if the app lacks it: flutter pub add rive",
        `List ${path} under flutter: assets: in pubspec.yaml.`,
        "In main, before runApp: await RiveNative.init();",
      ],
    };
  },
};
