// Reads the app's own JSON files, such as package.json and tsconfig.json.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import type { ParseError } from "jsonc-parser";
import { requireDependency } from "../../base/own-package.js";
import { InputError, onDisk, ignoreInputError } from "../../base/problems.js";
import { decodeText } from "../../base/text.js";
import { isRecord } from "../config/rules.js";
import { treeOf, valueOf } from "../config/syntax.js";

/**
 * The object in a file that may have comments and trailing commas. TypeScript takes an empty file
 * for an empty object. Any other fault is an error, since a guess at the app would change its output.
 *
 * @param file The path in messages.
 */
export function readJsonObject(path: string, file: string): Record<string, unknown> {
  const bytes = onDisk(file, () => readFileSync(path));
  // What we read here is ASCII, so a description in an unknown code page does no harm.
  const text = ignoreInputError(() => decodeText(bytes, file)) ?? bytes.toString("utf8");
  if (text.trim() === "" && basename(path) === "package.json") {
    throw new InputError({
      file,
      cause: "This file is empty.",
      mend: "Restore it, or write {} in it.",
    });
  }
  const data = parse(text, file) ?? {};
  if (isRecord(data)) return data;
  throw new InputError({ file, cause: "It is not a JSON object.", mend: "Put it inside { }." });
}

function parse(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // Most tsconfigs have comments, so this is on the path of every install. The parser alone
    // loads in a quarter of the time of the whole package.
    const parser = requireDependency<Pick<typeof import("jsonc-parser"), "parse">>(
      "jsonc-parser/lib/umd/impl/parser.js",
    );
    const errors: ParseError[] = [];
    const data: unknown = parser.parse(text, errors, {
      allowTrailingComma: true,
      allowEmptyContent: true,
    });
    return errors.length === 0 ? data : valueOf(treeOf(text, file));
  }
}
