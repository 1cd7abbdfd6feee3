/** Output is code, not HTML, and a misspelt field is an error rather than an empty string. */
export const COMPILE_OPTIONS: CompileOptions = { noEscape: true, strict: true };
