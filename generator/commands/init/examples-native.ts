import { ESCAPERS } from "../../base/escape.js";
import { NATIVE } from "../../targets/native.js";
import { type Example, type Facts, lines } from "./examples-web.js";

/** The names that a native target gives its templates, as its language spells them. */
interface Spelling {
  readonly first?: { readonly Icon?: string };
  readonly prefix?: string;
  readonly container?: string;
  readonly packageName?: string;
  readonly namespace?: string;
}

export function nativeExample(target: string, facts: Facts): Example | undefined {
  const { model, options, asset, path, directory } = facts;
  const [entry] = NATIVE[target]?.(model, options) ?? [];
  if (!entry) return undefined;
  const { first, prefix, container, packageName, namespace }: Spelling = entry.context ?? {};
  const icon = model.pack && first?.Icon;
  const { dart, kotlin, ts } = ESCAPERS;
  const needsAssets = model.uses.referencedAssets;

  switch (target) {
    case "flutter":
      return {
        code: lines(
          `import ${dart(facts.fromCode(`${directory}/${entry.path}`))};`,
          "",
          icon
            ? `const firstIcon = OmniIcon(${prefix}Icon.${icon}, src: ${dart(path)});`
            : `final file = load${prefix}File(src: ${dart(path)}${needsAssets ? ", assets: (_) async => null" : ""});`,
        ),
        steps: [
          "Add Rive, if the app lacks it: flutter pub add rive",
          `List ${path} under flutter: assets: in pubspec.yaml.`,
          "In main, before runApp: await RiveNative.init();",
        ],
      };
    case "swift":
      return {
        code: icon
          ? `${container}.OmniIcon(.${icon}, label: nil).frame(width: 96, height: 96)`
          : `let file = try ${container}.loadFile(${needsAssets ? "assets: { _ in nil }" : ""})`,
        steps: [
          "Add the package rive-app/rive-ios, if the app lacks it.",
          `Make ${directory}/swift part of the target, and ${path} one of its resources. In a Swift package, pass the bundle .module.`,
        ],
      };
    case "kotlin": {
      const sources = `Add ${directory}/kotlin/main to the module's source folders.`;
      return {
        code: lines(
          `import ${packageName}.*`,
          "",
          icon
            ? `val view = OmniIconView(context).apply { src = ${kotlin(asset)}; icons.show(Icon.${icon}) }`
            : `val file = loadFile(context, ${kotlin(asset)})${needsAssets ? " { null }" : ""}`,
        ),
        steps: [
          "Add app.rive:rive-android, if the app lacks it, and call Rive.init(context) at the start.",
          ...(directory.includes("src/main/") ? [] : [sources]),
        ],
      };
    }
    case "unity":
      return {
        code: icon
          ? `GetComponent<${namespace}.OmniIcon>().Icons.Show(${namespace}.Icon.${icon});`
          : `using ${namespace};`,
        steps: [
          "Add the package rive-app/rive-unity, if the project lacks it.",
          `Give a RiveWidget the asset ${path}${icon ? ", and add the OmniIcon component beside it" : ""}.`,
        ],
      };
    case "react-native": {
      const from = (name: string) => ts(facts.importOf(name));
      const src = `src={require(${ts(facts.fromCode(path).replace(/^(?!\.\.\/)/, "./"))})}`;
      const artboard = `artboard={${ts(model.artboards[0]?.name ?? "")}}`;
      const rest = `${needsAssets ? "assets={false} " : ""}style={{ width: 200, height: 200 }}`;
      return {
        code: model.pack
          ? lines(
              `import { Icon } from ${from("index")};`,
              `import { OmniIcon } from ${from(target)};`,
              "",
              `export const FirstIcon = () => <OmniIcon ${src} icon={Icon.${model.pack.icon.members[0]?.id}} />;`,
            )
          : lines(
              `import { RiveGraphic } from ${from(target)};`,
              "",
              `export const FirstGraphic = () => <RiveGraphic ${src} ${artboard} ${rest} />;`,
            ),
        steps: [
          'Add "riv" to resolver.assetExts in metro.config.js.',
          ...(options.reactNativeRuntime ? [] : ["Add the package @rive-app/react-native."]),
          ...(model.pack && options.reactNativeRuntime !== "rive-react-native"
            ? [
                "Turn on Rive's legacy backend, which has the inputs that a pack needs: USE_RIVE_LEGACY=true in android/gradle.properties, and $UseRiveLegacy = true in ios/Podfile.",
              ]
            : []),
        ],
      };
    }
    default:
      return undefined;
  }
}
