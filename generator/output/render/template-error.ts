import { InputError } from "../../base/problems.js";

/** Turns what Handlebars throws for a user's template into an error with a file and a line. */
export function templateError(file: string, text: string, error: unknown): InputError {
  const { line, cause } = explain(error as Error, text.split("\n"));
  return new InputError({
    file,
    line: line || undefined,
    cause: `${cause}.`,
    mend: "Correct the template; docs/templates.md lists the context and the helpers.",
  });
}

function explain(
  error: Error & { lineNumber?: number },
  lines: string[],
): { line: number | undefined; cause: string } {
  const [first = "", ...rest] = error.message.split("\n");
  const lineWith = (part: string) =>
    lines.findIndex((each) => each.includes("{{") && each.includes(part)) + 1;
  if (error instanceof RangeError)
    return { line: lineWith("{{>"), cause: "A partial includes itself without end" };

  const parsed = /^(?:Parse|Lexical) error on line (\d+)/.exec(first);
  if (parsed) {
    const detail = rest.at(-1)?.startsWith("Expecting") ? rest.at(-1) : "a tag is not closed";
    return { line: Number(parsed[1]), cause: `The template cannot be parsed: ${detail}` };
  }

  // Handlebars gives no place for a missing helper or partial, so look for its name.
  const missing = /(?<=^Missing helper: ").*(?=")|(?<=^The partial ).*(?= could not)/.exec(first);
  return {
    line: error.lineNumber ?? (missing ? lineWith(missing[0]) : undefined),
    cause: first.replace(/ - \d+:\d+$/, "").replace(/ not defined in .*/, " is not in the context"),
  };
}
