// Keeps what the TypeScript compiler emits readable.

/** The compiler drops blank lines and keeps comments, so this one stands in for them. */
const BLANK = "//blank";

export const markBlankLines = (source: string): string => source.replaceAll("\n\n", `\n${BLANK}\n`);

export function tidyEmitted(text: string): string {
  return (
    text
      .replace(new RegExp(`(?:^ *${BLANK}\\n)+`, "gm"), "\n")
      // Linters take this line of a declaration for an unused member.
      .replace(/^ *#private;\n/gm, "")
      .replace(/^\n/, "")
  );
}
