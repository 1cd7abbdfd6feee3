/** Names that generated TypeScript exports or relies on, which nothing of a user's may take. */
export const RESERVED_EXPORTS: readonly string[] = [
  ...["Icon", "ColorStyle", "BackgroundStyle", "HoverStyle"].flatMap(exportsOfSet),
  ...[
    "IconMembers",
    "ColorStyleMembers",
    "BackgroundStyleMembers",
    "HoverStyleMembers",
    "OmniPack",
  ],
  ...["Tagged", "Artboard", "ViewModel", "ImageAsset", "FontAsset", "AudioAsset"],
  ...["Object", "Record", "Readonly", "Array", "Number", "String", "Boolean", "Symbol", "Promise"],
];

/**
 * The names that a value set takes in index.ts. Its helpers start with a small letter, but an
 * identifier in a script without case has none.
 */
export function exportsOfSet(id: string): string[] {
  const helpers = /^[A-Z]/.test(id) ? [] : [`${id}Range`, `${id}Values`, `${id}Names`];
  return [id, `${id}Name`, `As${id}`, ...helpers];
}
