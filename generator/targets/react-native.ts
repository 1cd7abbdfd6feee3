import { ESCAPERS } from "../base/escape.js";
import type { Model } from "../model/types.js";
import { CLASSIC, stepsFor } from "./native/react-native-steps.js";
import { findUnsupportedSdk } from "./native/sdk.js";
import { lines, type SnippetContext } from "./snippet.js";
import type { Examination, ProjectFolder, RenderOptions, Target, TargetFile } from "./target.js";
import { CONTROLLER, recordingFile } from "./typescript/entries.js";
import { describeNativeFile } from "./typescript/native-schema.js";
import { codeFolder } from "./typescript/placement.js";
import { componentSyntax, importOf, specifier } from "./typescript/snippets.js";

function files(model: Model, { renderer, reactNativeRuntime }: RenderOptions): TargetFile[] {
  if (renderer === "svg" && model.pack) {
    const entry = { path: "react-native.tsx", template: "react-native/svg.tsx.hbs" };
    return [CONTROLLER, entry, recordingFile(model)];
  }
  const isNitro = reactNativeRuntime !== CLASSIC;
  const context = {
    isNitro,
    backend: isNitro ? "nitro" : "classic",
    fonts: isNitro && model.general && model.uses.text,
    ...(model.general && describeNativeFile(model, !isNitro)),
  };
  const entry = { path: "react-native.tsx", template: "react-native/entry.tsx.hbs", context };
  return model.pack ? [CONTROLLER, entry] : [entry];
}

const srcOf = (context: SnippetContext) => `src={require(${specifier(context, context.path)})}`;

function graphicCode(context: SnippetContext): string {
  const { artboards, uses } = context.model;
  const artboard = `artboard={${ESCAPERS.ts(artboards[0]?.name ?? "")}}`;
  const rest = `${uses.referencedAssets ? "assets={false} " : ""}style={{ width: 200, height: 200 }}`;
  return lines(
    `import { RiveGraphic } from ${importOf(context, "react-native.tsx")};`,
    "",
    `export const FirstGraphic = () => <RiveGraphic ${srcOf(context)} ${artboard} ${rest} />;`,
  );
}

function examine(project: ProjectFolder): Examination {
  const [name, wanted] = project.packages.has(CLASSIC)
    ? [CLASSIC, "9.8.5"]
    : ["@rive-app/react-native", "0.5.0"];
  const install = `Install ${name}@^${wanted}, and build the app again.`;
  const installed = project.copiesOf(name).map((copy) => `${copy}/package.json`);
  return {
    unsupportedSdk: findUnsupportedSdk(project, { name, wanted, install }, [
      ...installed.map((file) => [file, /"version": *"(\d[\d.]*)/] as const),
      ["package.json", new RegExp(`"${name}": *"(\\^?\\d[\\d.]*)`)],
    ]),
  };
}

export const reactNative: Target = {
  name: "react-native",
  aliases: ["rn", "expo"],
  rive: "react-native",
  isWantedBy: (packages) => packages.has("react-native"),
  placeIn: (project) => ({ out: codeFolder(project), copyTo: "assets", served: "." }),
  examine,
  files,
  iconSyntax: (pack, context) => ({
    ...componentSyntax(pack, context, "React Native", "react-native.tsx"),
    open: context.options.renderer === "svg" ? "<OmniIcon " : `<OmniIcon ${srcOf(context)} `,
  }),
  example: (context, first) => ({
    code: first
      ? lines(first.imports, "", `export const FirstIcon = () => ${first.code};`)
      : graphicCode(context),
    steps: stepsFor(context),
  }),
};
