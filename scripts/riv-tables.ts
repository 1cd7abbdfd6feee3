// Rewrites generator/read/riv/tables.ts from a checkout of rive-app/rive-runtime:
//   npm run riv-tables -- path/to/rive-runtime COMMIT
import fs from "node:fs";
import { join } from "node:path";
import { describeNumbers, largest, range } from "../generator/base/lists.js";
import { filesIn } from "./sources.js";

interface Key {
  readonly int: number;
  readonly alternates?: readonly Key[];
}

interface Property {
  readonly key: Key;
  readonly type: string;
  readonly typeRuntime?: string;
  readonly runtime?: boolean;
}

/** One file of `dev/defs`. */
interface Definition {
  readonly key?: Key;
  readonly isMixin?: boolean;
  readonly extends?: string;
  readonly runtime?: boolean;
  readonly properties?: Readonly<Record<string, Property>>;
}

const LETTERS: Readonly<Record<string, string>> = {
  bool: "u",
  Id: "u",
  String: "s",
  Bytes: "s",
  double: "f",
  Color: "c",
};
const LINE = 80;

const [checkout, commit] = process.argv.slice(2);
if (!checkout || !commit)
  throw new Error("Give the path of a rive-runtime checkout, and its commit.");

const folder = join(checkout, "dev/defs");
const definitions = new Map(
  filesIn(folder)
    .filter((name) => name.endsWith(".json"))
    .map(
      (name) =>
        [name, JSON.parse(fs.readFileSync(join(folder, name), "utf8")) as Definition] as const,
    )
    .filter(([, { runtime }]) => runtime !== false),
);

/** Whether objects of these types and their heirs take an index, as their `import` methods decide. */
const TAKES_INDEX: Readonly<Record<string, boolean>> = {
  "component.json": true,
  "animation/keyframe_interpolator.json": true,
  "inputs/user_input.json": true,
  "constraints/scrolling/scroll_physics.json": false,
};

function isComponent(name: string | undefined): boolean {
  return name !== undefined && (TAKES_INDEX[name] ?? isComponent(definitions.get(name)?.extends));
}

function wireLines(): string[] {
  const letters = new Map<number, string | undefined>();
  for (const { properties = {} } of definitions.values()) {
    for (const { key, type, typeRuntime = type, runtime } of Object.values(properties)) {
      if (runtime === false) continue;
      for (const each of [key, ...(key.alternates ?? [])])
        letters.set(each.int, /^u?int/.test(typeRuntime) ? "u" : LETTERS[typeRuntime]);
    }
  }
  const keys = [...letters.keys()].filter((key) => letters.get(key));
  const text = range(0, largest(keys))
    .map((key) => letters.get(key) ?? ".")
    .join("");
  return range(0, Math.floor((text.length - 1) / LINE)).map(
    (line) => `"${text.slice(line * LINE, (line + 1) * LINE)}", // ${line * LINE}`,
  );
}

function typeLines(components: boolean): string[] {
  const keys = [...definitions].flatMap(([name, { key, isMixin }]) =>
    key && !isMixin && isComponent(name) === components ? key.int : [],
  );
  const ranges = describeNumbers(keys.sort((a, b) => a - b))
    .replaceAll("–", "-")
    .replaceAll(",", "");
  return (ranges.match(/\S.{0,86}(?= |$)/g) ?? []).map((line) => `"${line}",`);
}

const list = (name: string, lines: string[]) =>
  `export const ${name} = [\n  ${lines.join("\n  ")}\n];`;

fs.writeFileSync(
  "generator/read/riv/tables.ts",
  `// Written by scripts/riv-tables.ts, from rive-runtime ${commit}.

/** One letter per property key: varuint, string or bytes, float, colour, or a dot for no such key. */
${list("WIRE_LETTERS", wireLines())}

/** Types whose objects take an index in their artboard. */
${list("COMPONENTS", typeLines(true))}

/** The other known types. */
${list("OTHERS", typeLines(false))}
`,
);
