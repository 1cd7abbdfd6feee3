import { packContents, type Entry, type PackOptions } from "./options.js";
import { STROKE_WEIGHTS } from "./variations.js";

/** The NAMING.md that goes with `buildPack(options)`. */
export function buildNaming(options: PackOptions = {}): string {
  const { pack = "starter" } = options;
  const { icons, colors, backgrounds } = packContents(options);
  const weights = STROKE_WEIGHTS.map((name, at) => ({ value: at + 1, name }));
  const title = pack.charAt(0).toUpperCase() + pack.slice(1);
  return (
    [
      `# ${title} sample pack`,
      `This is a sample with original drawings, made for omnifx-codegen. It is not the OMNI-FX ${title} pack, whose names and artwork differ. The omnifx-codegen project is not affiliated with OMNI FX Studio.`,
      table("Icons", "IconIndex", icons),
      table("Colours", "ColorStyle", colors),
      table("Backgrounds", "BackgroundStyle", [{ value: 0, name: "None" }, ...backgrounds]),
      ...(options.extraInputs ? [table("Stroke weights", "StrokeWeight", weights)] : []),
    ].join("\n\n") + "\n"
  );
}

function table(heading: string, input: string, entries: readonly Omit<Entry, "stem">[]): string {
  const rows = entries.map(({ value, name }) => `| ${value} | ${name} |`);
  return [`## ${heading}`, "", `| ${input} | Name |`, "| --- | --- |", ...rows].join("\n");
}
