import { camelCase, wordSet, type Language } from "./language.js";

/** Reserved words, what every object has, and the lower-case names that a member would hide. */
const UNUSABLE = `
  abstract as assert await break case catch class const continue covariant default deferred do
  dynamic else enum export extends extension external factory false final finally for get if
  implements import in interface is late library mixin new null operator part required rethrow
  return set static super switch this throw true try typedef var void while with yield
  hashCode noSuchMethod runtimeType toString bool double int num override rive`;

/** Dart's identifiers are ASCII. Accents are dropped, and other letters become their code. */
function ascii(id: string): string {
  return id
    .normalize("NFD")
    .replace(/(?<=[A-Za-z])\p{M}+/gu, "")
    .normalize("NFC")
    .replace(/[^\w]/g, (letter) => `U${letter.charCodeAt(0).toString(16)}`);
}

/** A name that starts with `_` would be private. */
export const publicName = (id: string): string => ascii(id).replace(/^_/, "N");

export function describeDart(prefix: string): Language {
  const property = (type: string, getter: string) =>
    [`rive.ViewModelInstance${type}`, getter] as const;
  const spell = (id: string) => camelCase(publicName(id));
  const own = [
    "BooleanMachine",
    "EnumProperty",
    "IconController",
    "IconMachine",
    "Pack",
    "ReferencedAsset",
  ];
  return {
    // With a prefix, since `Icon` is a widget of Flutter's.
    type: {
      spell: (id) => prefix + ascii(id),
      reserved: wordSet(`
        ${own.map((name) => prefix + name).join(" ")} BuildContext FlutterError FlutterErrorDetails
        OmniIcon OmniIconState RegExp RendererBinding SizedBox StackTrace StateError StatefulWidget
        Uint8List ValueChanged WeakReference`),
    },
    constant: {
      spell,
      reserved: wordSet(`${UNUSABLE} fromValue index name riveName value values`),
    },
    member: {
      spell,
      reserved: wordSet(`${UNUSABLE} addEventListener bind controller create dispose
        instance nestedInputs textRuns viewModel`),
    },
    primitives: { number: "double", boolean: "bool", string: "String" },
    // A whole literal must be exact as a double, which a long one may not be.
    fraction: (value) => (Math.abs(value) < 2 ** 53 ? String(value) : value.toExponential()),
    properties: {
      number: property("Number", "number"),
      string: property("String", "string"),
      boolean: property("Boolean", "boolean"),
      color: property("Color", "color"),
      enum: property("Enum", "enumerator"),
      trigger: property("Trigger", "trigger"),
      list: property("List", "list"),
      image: property("AssetImage", "image"),
      font: property("AssetFont", "font"),
      artboard: property("Artboard", "artboard"),
      viewModel: property("", "viewModel"),
    },
  };
}
