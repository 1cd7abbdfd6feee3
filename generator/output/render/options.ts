// How templates are compiled, and the helpers that they can call.
import { ESCAPERS } from "../../base/escape.js";

export const HELPERS = {
  ...Object.fromEntries(
    Object.entries(ESCAPERS).map(([name, escape]) => [
      name,
      (text: unknown, call?: { loc?: hbs.AST.SourceLocation }) => {
        if (text != null && typeof text !== "object") return escape(String(text));
        const error = new Error(`{{${name}}} was given no text`);
        throw Object.assign(error, { lineNumber: call?.loc?.start.line });
      },
    ]),
  ),
  eq: (a: unknown, b: unknown) => a === b,
  json: (value: unknown) => JSON.stringify(value ?? null),
};

/** Output is code, not HTML, and a misspelt field is an error rather than an empty string. */
export const COMPILE_OPTIONS: CompileOptions = { noEscape: true, strict: true };
