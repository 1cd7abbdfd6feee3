/** Names that generated TypeScript exports or relies on, which a value set may not take. */
export const RESERVED_EXPORTS: readonly string[] = [
  ...["Icon", "IconName", "ColorStyle", "BackgroundStyle", "HoverStyle", "Tagged"],
  ...["Object", "Record", "Readonly", "Array", "Number", "String", "Boolean", "Symbol", "Promise"],
];
