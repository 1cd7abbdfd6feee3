import { camelCase, commonProperties, snakeCase, wordSet, type Language } from "./language.js";

export function describeKotlin(): Language {
  const property = (kind: string) => [`ViewModel${kind}Property`, `get${kind}Property`] as const;
  return {
    type: {
      spell: (id) => id,
      reserved: wordSet(`
        Any AndroidView Array AttributeSet AutoCloseable Boolean ByteArray Companion Composable
        Context Delegates Double Enum EnumProperty Exception FallbackAssetLoader File FileAsset FileAssetLoader
        Float FontFallbackStrategy Fonts IconController IconMachine IOException Int JvmOverloads List
        Log Modifier MotionEvent OmniIcon OmniIconView Pack PlayableInstance Port ReferencedAsset
        RiveAnimationView RiveEvent RiveException RiveFileController RiveOpenURLEvent Role SharedFiles CharSequence
        SMIBoolean SMIInput SMINumber String Suppress Synchronized Unit Volatile Nothing Map Deprecated
        ViewModelArtboardProperty ViewModelBooleanProperty ViewModelColorProperty
        ViewModelEnumProperty ViewModelImageProperty ViewModelInstance ViewModelListProperty
        ViewModelNumberProperty ViewModelStringProperty ViewModelTriggerProperty
        BindingsKt OmniIconKt OmniIconViewKt WakingKt`),
    },
    constant: { spell: (id) => snakeCase(id).toUpperCase(), reserved: new Set() },
    member: {
      spell: camelCase,
      reserved: wordSet(`
        addEventListener bind clone equals finalize getClass hashCode instance nestedInputs notify
        notifyAll port textRuns toString view viewModel wait`),
    },
    quoted: wordSet(`
      as break class continue do else false for fun if in interface is null object package return
      super this throw true try typealias typeof val var when while`),
    dropsIs: true,
    primitives: { number: "Float", boolean: "Boolean", string: "String" },
    fraction: (value) => `${value}f`,
    properties: {
      ...commonProperties(property),
      viewModel: ["ViewModelInstance", "getInstanceProperty"],
    },
  };
}

/** The layer for Rive's Compose API, which has a package of its own. */
export function describeCompose(): Language {
  const kotlin = describeKotlin();
  const value = (type: string, kind: string) =>
    [`ValueProperty<${type}>`, `${kind}Property`] as const;
  return {
    ...kotlin,
    type: {
      spell: (id) => id,
      reserved: wordSet(`
        Any Artboard ArtboardName AssetProperty Boolean Companion Composable ComposeKt Enum Fit Float
        Flow ImageAsset Int LaunchedEffect List ListProperty Modifier Nothing PropertiesKt
        ReferencedAsset Result Rive RiveFile RivePointerInputMode RiveWorker Scene String Throwable
        TriggerProperty Unit ValueProperty ViewModelInstance ViewModelInstanceSource ViewModelSource`),
    },
    member: { spell: camelCase, reserved: wordSet("instance prefix") },
    properties: {
      number: value("Float", "number"),
      string: value("String", "string"),
      boolean: value("Boolean", "boolean"),
      color: value("Int", "color"),
      enum: value("String", "enum"),
      trigger: ["TriggerProperty", "TriggerProperty"],
      list: ["ListProperty", "ListProperty"],
      image: ["AssetProperty<ImageAsset>", "imageProperty"],
      artboard: ["AssetProperty<Artboard>", "artboardProperty"],
      viewModel: ["", ""],
    },
  };
}
