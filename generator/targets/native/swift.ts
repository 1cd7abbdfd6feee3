import { camelCase, commonProperties, wordSet, type Language } from "./language.js";

export function describeSwift(container: string): Language {
  const property = (kind: string) =>
    [`RiveDataBindingViewModel.Instance.${kind}Property`, `${camelCase(kind)}Property`] as const;
  return {
    type: {
      spell: (id) => id,
      reserved: wordSet(`
        ${container} Any AnyObject AnyView Array AsyncIconPlayer Bool Bundle CaseIterable Data Double EnumProperty
        Equatable Error Float Foundation Hashable IconController IconMachine IconPlayer Int LoadError LocalizedError ObjectIdentifier
        MainActor NSNumber OmniIcon Optional Pack ParsedRiveFile Port Protocol RawRepresentable RawValue Rectangle
        ReferencedAsset RiveAudioAsset RiveDataBindingViewModel RiveDirection RiveEvent RiveFactory RiveLoop
        RiveFallbackFontProvider RiveFile RiveFileAsset RiveFont RiveFontAsset RiveImageAsset
        RiveModel RiveOpenUrlEvent RiveRuntime RiveSMIBool RiveSMINumber RiveViewModel Self Sendable
        State String Swift SwiftUI Text Type UUID View Void AllCases Hasher Body Value`),
    },
    constant: {
      spell: camelCase,
      reserved: wordSet("allCases hash hashValue init rawValue self"),
    },
    member: {
      spell: camelCase,
      reserved: wordSet(`
        bind found init instance nestedInputs onEvent port report rive self textRuns view
        viewModel`),
    },
    quoted: wordSet(`
      as associatedtype await break case catch class continue default defer deinit do else enum
      extension fallthrough false fileprivate for func guard if import in inout internal is let nil
      operator precedencegroup private protocol public repeat rethrows return static struct
      subscript super switch throw throws true try typealias var where while`),
    primitives: { number: "Float", boolean: "Bool", string: "String" },
    fraction: String,
    properties: {
      ...commonProperties(property),
      viewModel: ["RiveDataBindingViewModel.Instance", "viewModelInstanceProperty"],
    },
  };
}

/** The layer for Rive's async API, which has a container of its own. */
export function describeAsyncSwift(container: string): Language {
  const value = (type: string, getter: string) => [`ValueProperty<${type}>`, getter] as const;
  return {
    ...describeSwift(container),
    type: {
      spell: (id) => id,
      reserved: wordSet(`
        AllCases Any AnyObject ArtboardName AssetProperty AsyncThrowingStream Bool Bundle CaseIterable
        Error Float Foundation Hasher Int Int32 ListProperty LocalizedError MainActor Place Protocol
        RawRepresentable RawValue ReferencedAsset RiveRuntime Self Sendable String Swift
        TriggerProperty Type UnknownValue ValueProperty Void`),
    },
    member: { spell: camelCase, reserved: wordSet("init instance place self") },
    properties: {
      number: value("Float", "number"),
      string: value("String", "string"),
      boolean: value("Bool", "boolean"),
      color: value("RiveRuntime.Color", "color"),
      enum: value("String", "enumName"),
      trigger: ["TriggerProperty", "trigger"],
      list: ["ListProperty", "list"],
      image: ["AssetProperty<RiveRuntime.Image>", "image"],
      artboard: ["AssetProperty<RiveRuntime.Artboard>", "artboard"],
      viewModel: ["", ""],
    },
  };
}
