import { ESCAPERS } from "../base/escape.js";
import type { Model } from "../model/types.js";
import { stemOf } from "../read/find/names.js";
import { nativeContext } from "./native/bindings.js";
import { prefixOf } from "./native/language.js";
import { hasLayer, layerContext } from "./native/layer.js";
import { findUnsupportedSdk, mentions } from "./native/sdk.js";
import { CALL, memberNames } from "./native/snippets.js";
import { describeAsyncSwift, describeSwift } from "./native/swift.js";
import { spellParts } from "./snippet.js";
import type {
  Examination,
  Placement,
  ProjectFolder,
  RenderOptions,
  Target,
  TargetFile,
} from "./target.js";

function contextOf(model: Model, { namespace = "OmniFX" }: RenderOptions) {
  // Swift has no namespaces, and a module cannot have two files of one name.
  const container = prefixOf(namespace) + model.id;
  return { ...nativeContext(model, describeSwift(container)), container };
}

function files(model: Model, options: RenderOptions): TargetFile[] {
  const names = contextOf(model, options);
  const layer = hasLayer(model) && layerContext(model, describeAsyncSwift(names.container));
  const context = { ...names, layer, resourceName: stemOf(model.fileName) };
  const file = (name: string, path = `${context.container}+${name}`): TargetFile => ({
    path: `swift/${path}.swift`,
    template: `swift/${name}.swift.hbs`,
    context,
  });
  return [
    file("Values", context.container),
    file("Loading"),
    ...(model.general ? [file("Bindings")] : []),
    ...(layer ? [file("Waking"), file("Async"), file("AsyncProperties")] : []),
    ...(model.pack ? [file("IconController"), file("OmniIcon")] : []),
    ...(model.pack?.viewModel ? [file("AsyncIconPlayer")] : []),
  ];
}

function placeIn(project: ProjectFolder): Placement | undefined {
  const xcode = project.foldersIn(".").find((name) => name.endsWith(".xcodeproj"));
  if (xcode === undefined && !project.has("Package.swift")) return undefined;
  const [first] = project.foldersIn("Sources");
  const named = xcode?.replace(/\.xcodeproj$/, "");
  const home = named && project.has(named) ? named : first ? `Sources/${first}` : "Sources";
  return { out: `${home}/OmniFX`, copyTo: `${home}/Resources`, served: home };
}

const SDK = {
  name: "RiveRuntime",
  wanted: "6.24.0",
  install: "Set the package rive-ios, or the pod RiveRuntime, to 6.24.0 or a later 6.x.",
};
const ASYNC_LAYER = ["swift/Async.swift.hbs", "swift/AsyncProperties.swift.hbs"];

function examine(project: ProjectFolder, out: string): Examination {
  const inRoot = (ending: string) => project.foldersIn(".").filter((name) => name.endsWith(ending));
  const workspaces = [
    ...inRoot(".xcworkspace"),
    ...inRoot(".xcodeproj").map((name) => `${name}/project.xcworkspace`),
  ];
  const pins = [...workspaces.map((name) => `${name}/xcshareddata/swiftpm/`), ""];
  const unsupportedSdk = findUnsupportedSdk(project, SDK, [
    ...pins.map(
      (at) => [`${at}Package.resolved`, /rive-ios[^}]*"version" *: *"(\d[\d.]*)/] as const,
    ),
    ["Podfile.lock", /^ {2}- RiveRuntime \((\d[\d.]*)/m],
  ]);
  const place = placeIn(project);
  const [top = ""] = out.split("/");
  const builds = [
    "Package.swift",
    ...inRoot(".xcodeproj").map((name) => `${name}/project.pbxproj`),
  ];
  const isSeen =
    place?.out.startsWith(`${top}/`) || builds.some((name) => mentions(project.read(name), top));
  return {
    unsupportedSdk,
    misplaced:
      place && !isSeen ? { where: "the folders of its targets", out: place.out } : undefined,
    leftOut: unsupportedSdk && !unsupportedSdk.isTooNew ? ASYNC_LAYER : [],
  };
}

export const swift: Target = {
  name: "swift",
  aliases: ["ios", "macos", "apple", "swiftui"],
  placeIn,
  examine,
  files,
  iconSyntax(pack, { model, options }) {
    const names = contextOf(model, options);
    const { bare } = memberNames(names);
    return {
      ...CALL,
      label: "SwiftUI",
      imports: "",
      open: `${names.container}.OmniIcon(`,
      parts: spellParts(pack, (option, set, member) =>
        option === "icon"
          ? `.${bare(set, member)}, label: ${ESCAPERS.swift(member.label)}`
          : `${option}: .${bare(set, member)}`,
      ),
    };
  },
  example({ model, options, directory, path }, first) {
    const assets = model.uses.referencedAssets ? "assets: { _ in nil }" : "";
    return {
      code: first
        ? `${first.code}.frame(width: 96, height: 96)`
        : `let file = try ${contextOf(model, options).container}.loadFile(${assets})`,
      steps: [
        "Add the package rive-app/rive-ios, if the app lacks it.",
        `Make ${directory}/swift part of the target, and ${path} one of its resources. In a Swift package, pass the bundle .module.`,
      ],
    };
  },
};
