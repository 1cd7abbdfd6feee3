// Templates see a user's text only through these, which makes it stay text in every language.

/** Control and format characters, line separators and halves of broken pairs. */
const INVISIBLE =
  "\\0-\\x1f\\x7f-\\x9f\\xad\\u200b-\\u200f\\u2028-\\u202e\\u2060-\\u206f\\ufeff\\ud800-\\udfff";
const SHORT: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

const hex4 = (char: string) => char.charCodeAt(0).toString(16).padStart(4, "0");
const fourDigits = (char: string) => `\\u${hex4(char)}`;

/** @param special What takes a backslash in this language, beside the backslash itself. */
function stringLiteral(mark: string, special: string, code = fourDigits) {
  const pattern = new RegExp(`([\\\\${mark}${special}])|[${INVISIBLE}]`, "gu");
  const escape = (char: string, plain?: string) =>
    plain ? `\\${char}` : (SHORT[char] ?? code(char));
  return (text: string) => `${mark}${text.replace(pattern, escape)}${mark}`;
}

/** Most names need no escape, and are spared the search for one. */
const PLAIN = /^[\w .,:()-]*$/;
const javaScript = stringLiteral('"', "");
const invisible = new RegExp(`[${INVISIBLE}]+`, "gu");

export const ESCAPERS = {
  /** A TypeScript string, safe inside an HTML `script` element too. */
  ts: (text) =>
    PLAIN.test(text) ? `"${text}"` : javaScript(text).replace(/<(?=[/!]|script)/gi, "\\u003c"),
  /** A key of an object literal, where a plain `__proto__` would set the prototype. */
  tsKey(text): string {
    if (text === "__proto__") return '["__proto__"]';
    return /^[A-Za-z_$][\w$]*$/.test(text) ? text : ESCAPERS.ts(text);
  },
  swift: stringLiteral('"', "", (char) => `\\u{${hex4(char)}}`),
  kotlin: stringLiteral('"', "$"),
  dart: stringLiteral("'", "$"),
  csharp: stringLiteral('"', ""),
  html: (text) => text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`),
  /**
   * One line that can neither end a comment nor open a nested one, nor pass for a directive such
   * as `@deprecated`, for a tag, or for a Unicode escape.
   */
  comment: (text) =>
    PLAIN.test(text)
      ? text.trim()
      : text
          .replace(invisible, " ")
          .replace(/\*(?=\/)|\/(?=\*)|<(?=[/!a-z])|\\(?=u)/gi, "$& ")
          .replace(/@(?=[_a-z])/gi, "@ ")
          .trim(),
} satisfies Record<string, (text: string) => string>;
