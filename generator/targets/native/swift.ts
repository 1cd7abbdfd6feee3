import { camelCase, commonProperties, wordSet, type Language } from "./language.js";

export function describeSwift(container: string): Language {
  const property = (kind: string) =>
    [`RiveDataBindingViewModel.Instance.${kind}Property`, `${camelCase(kind)}Property`] as const;
  return {
    type: {
      spell: (id) => id,
      reserved: wordSet(`
        ${container} Any AnyObject AnyView Array Bool Bundle CaseIterable Data Double EnumProperty
        Equatable Error Float Foundation Hashable IconController IconMachine IconPlayer Int LoadError LocalizedError ObjectIdentifier
        MainActor NSNumber OmniIcon Optional Pack Port Protocol RawRepresentable RawValue Rectangle
        ReferencedAsset RiveAudioAsset RiveDataBindingViewModel RiveEvent RiveFactory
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
