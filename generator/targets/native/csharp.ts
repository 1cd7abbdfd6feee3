import { commonProperties, wordSet, type Language } from "./language.js";

/** The namespaces that the code imports, which a part of its own would hide. */
export const IMPORTED = ["Rive", "System", "UnityEngine"];

export const KEYWORDS = `
  abstract as base bool break byte case catch char checked class const continue decimal default
  delegate do double else enum event explicit extern false finally fixed float for foreach goto if
  implicit in int interface internal is lock long namespace new null object operator out override
  params private protected public readonly ref return sbyte sealed short sizeof stackalloc static
  string struct switch this throw true try typeof uint ulong unchecked unsafe ushort using virtual
  void volatile while`;

export function describeCSharp(): Language {
  const property = (kind: string) =>
    [`ViewModelInstance${kind}Property`, `Get${kind}Property`] as const;
  const spell = (id: string) => id;
  return {
    type: {
      spell,
      reserved: wordSet(`
        ${IMPORTED.join(" ")} Action AddComponentMenu Application ArgumentOutOfRangeException Asset
        AudioEmbeddedAssetReference AudioOutOfBandAsset Debug Dictionary DisallowMultipleComponent
        EmbeddedAssetReference Enum EnumProperty File FontEmbeddedAssetReference FontOutOfBandAsset
        Func IBooleanMachine IconController IDisposable IIconMachine ImageEmbeddedAssetReference ImageOutOfBandAsset
        InvalidOperationException Loader Math MonoBehaviour OmniIcon OutOfBandAsset Pack Port
        ReferencedAsset Regex ReportedEvent RequireComponent RiveNames RivePanel RiveWidget
        SerializeField SMINumber SMITrigger StateMachine Time Tooltip UnityEvent WidgetStatus
        ViewModelInstance ViewModelInstanceArtboardProperty ViewModelInstanceBooleanProperty
        ViewModelInstanceColorProperty ViewModelInstanceEnumProperty ViewModelInstanceFontProperty
        ViewModelInstanceImageProperty ViewModelInstanceListProperty ViewModelInstanceNumberProperty
        ViewModelInstanceStringProperty ViewModelInstanceTriggerProperty
        Equals Finalize GetHashCode GetType MemberwiseClone ReferenceEquals RiveName RiveValue ToString
        Array Bind Dispose Instance NestedInputs OnEvent Report TextRuns ViewModel Widget`),
    },
    constant: { spell, reserved: new Set() },
    member: {
      spell,
      reserved: wordSet(`
        Bind Dispose Equals Finalize GetHashCode GetType Instance MemberwiseClone
        NestedInputs OnEvent ReferenceEquals Report TextRuns ToString ViewModel Widget`),
    },
    primitives: { number: "float", boolean: "bool", string: "string" },
    fraction: (value) => `${value}f`,
    properties: {
      ...commonProperties(property),
      font: property("Font"),
      viewModel: ["ViewModelInstance", "GetViewModelInstanceProperty"],
    },
  };
}
