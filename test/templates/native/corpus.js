// What each language's suite generates and compiles.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import * as fixtures from "../../fixtures/index.js";
import { makeApp } from "../../support/app.js";
import { realStarterBytes, sampleBytes } from "../../support/runtime.js";
import { describeShared, root, shared } from "../../support/tools.js";
import { recordAll } from "./scenarios.js";

export const capital = (name) => name[0].toUpperCase() + name.slice(1);
export const here = (...parts) => join(import.meta.dirname, ...parts);

/** The packs that replay the scenarios: timings differ, and one lacks an input. */
export const VARIED = {
  close: "any-state",
  needTrigger: ["ColorStyle", "StrokeWeight"],
  extraInputs: true,
};

export function replayedPacks() {
  const brisk = { openMs: 250, closeMs: 100, mixMs: 50, earlyExit: false, ambient: false };
  return {
    starter: sampleBytes("starter"),
    brisk: fixtures.buildPack({ ...brisk, missingInputs: ["GradientFill"] }),
    varied: fixtures.buildPack(VARIED),
    ...(existsSync(shared) && { real: realStarterBytes() }),
  };
}

/** Call this in a suite that takes its cases from here. It names those that need ../shared. */
export function skipSharedCases(title = "with the real Starter pack and Rive's public files") {
  if (!existsSync(shared)) describeShared(title);
}

export const PACKS = ["starter", "brisk", "varied", ...(existsSync(shared) ? ["real"] : [])];

export const CONVERT = ["--convert-inputs", "--copy-to", "copies"];
export const NOT_CONVERTED = /has no view model ".+", so its inputs were not converted.*"copyTo"/;

/** Every word of a target's templates, as a designer could use it for a name. */
function templateWords(target) {
  const folder = join(root, "templates", target);
  const code = readdirSync(folder)
    .map((name) => readFileSync(join(folder, name), "utf8"))
    .join("\n")
    .replace(/^\s*(\/\/|\/?\*|import ).*$|"[^"\n]*"|'\w*'/gm, "");
  const inherited =
    "Equals ToString GetType GetHashCode Finalize Notify Wait Clone Hash Description";
  return [...new Set(`${code} ${inherited}`.match(/\b[A-Za-z]\w+/g))];
}

/** Those words as the names of enums, inputs, properties and an event's fields. */
function clashing(words) {
  const nth = (list, at) => list[at % list.length];
  const capitals = words.filter((word) => /^[A-Z]/.test(word));
  const inputs = words.map((name, at) => ({ name, type: nth(["trigger", "number"], at) }));
  const pairs = ["isOn", "on", "is on"].map((name) => ({ name, type: "boolean" }));
  return fixtures.buildFile({
    assets: [{ type: "image", name: "photo" }],
    enums: [{ name: "Words", values: words }, ...capitals.map((name) => ({ name, values: ["a"] }))],
    viewModels: [
      { name: "Members", properties: words.map((name) => ({ name, type: "enum", of: 0 })) },
      {
        name: "Types",
        properties: capitals.map((name, at) => ({ name, type: "enum", of: at + 1 })),
      },
    ],
    artboards: [
      {
        name: "Main",
        viewModel: 0,
        texts: ["isOn", "on", "port"].map((name) => ({ name, text: name })),
        events: [
          { name: "Twin", type: "openUrl", url: "/", properties: [["url", 1]] },
          {
            name: "Twin",
            properties: [
              ["url", "text"],
              ["event", true],
            ],
          },
        ],
        machines: [{ name: "Machine", inputs: [...inputs, ...pairs] }],
      },
    ],
  });
}

/** A file whose NAMING.md names a fraction and a negative number. */
function named(path) {
  const choices = [
    ["half", ["mix", "==", 0.5]],
    ["full", ["mix", "==", 1]],
  ];
  const inputs = ["mix", "gear", "set gear"].map((name) => ({ name, type: "number" }));
  const machines = [{ name: "Machine", inputs, layers: [{ name: "Mix", choices }] }];
  return {
    [path]: fixtures.buildFile({ artboards: [{ name: "Main", machines }] }),
    [path.replace(/riv$/, "NAMING.md")]:
      "## mix\n\n- 1 = Full\n\n## gear\n\n| Value | Name |\n|-|-|\n| -1 | Reverse |\n| 2 | Top |\n",
  };
}

/** One in `step` of Rive's public files, without the largest, which only take long. */
function spread(step) {
  if (!existsSync(shared)) return {};
  const folder = join(shared, "riv");
  const names = readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".riv") && !name.startsWith("odd"))
    .sort();
  return Object.fromEntries(
    names
      .filter((_, at) => at % step === 0)
      .map((name, at) => [`files/public${at}.riv`, readFileSync(join(folder, name))]),
  );
}

export function generate(app, ...args) {
  const { status, stderr } = app.run(...args);
  expect(status, stderr).toBe(0);
}

/**
 * An app with all of it in `generated/`. `spaced/` has two packs under one `--namespace`.
 * Set NATIVE_SPREAD=1 to take every public file.
 */
export function generateCorpus(target, { namespace, files } = {}) {
  const packs = { ...replayedPacks(), "awkward-pack": fixtures.awkwardPack() };
  const app = makeApp({
    ...Object.fromEntries(
      Object.entries(packs).map(([name, bytes]) => [`packs/${name}.riv`, bytes]),
    ),
    "packs/varied.NAMING.md": fixtures.buildNaming(VARIED),
    "original/converted.riv": packs.starter,
    "files/everything.riv": fixtures.everything(),
    "files/awkward.riv": fixtures.awkward(),
    "files/recursive.riv": fixtures.recursive(),
    "files/3 $class.riv": sampleBytes("core"),
    "files/empty.riv": fixtures.buildFile({ artboards: [] }),
    "files/data.riv": fixtures.buildFile({
      viewModels: [{ name: "Data", properties: [{ name: "count", type: "number" }] }],
      artboards: [],
    }),
    "files/Rive.riv": fixtures.buildFile({ artboards: [{ name: "Still" }] }),
    ...(target !== "react-native" && { "files/clashing.riv": clashing(templateWords(target)) }),
    ...named("named/dial.riv"),
    ...named("original/gauge.riv"),
    ...files,
    ...spread(Number(process.env.NATIVE_SPREAD ?? 20)),
  });
  const each = Object.keys(packs).flatMap((name) => ["--pack", `packs/${name}.riv`]);
  generate(app, ...each, "--target", target === "react-native" ? target : `web,${target}`);
  generate(app, "--riv", "files", "--riv", "named/dial.riv", "--target", target);
  const converted = ["--pack", "original/converted.riv", "--riv", "original/gauge.riv"];
  generate(app, ...converted, "--target", target, ...CONVERT);
  if (namespace) {
    const both = ["--sample", "--pack", "core", "--pack", "studio"];
    generate(app, ...both, "--target", target, "--namespace", namespace, "--out", "spaced");
  }
  return app;
}

export const sourcesOf = (app, extension) => app.list().filter((name) => name.endsWith(extension));

/** Runs a tool in the app, and gives its status and all that it printed. */
export function run(app, command, args, options = {}) {
  const result = spawnSync(command, args, {
    cwd: app.dir,
    encoding: "utf8",
    maxBuffer: 1 << 28,
    ...options,
  });
  if (result.error) throw result.error;
  return { status: result.status, output: result.stdout + result.stderr };
}

/** Checks that `replay(script)` prints what the TypeScript controller did, frame by frame. */
export async function expectReplay(app, pack, replay) {
  const runs = await recordAll(replayedPacks()[pack], app.path("generated", pack));
  const { output } = replay(runs.flatMap(({ script }) => script).join("\n") + "\n");
  const lines = output.trimEnd().split(/\r?\n/);
  for (const { name, observes, expected } of runs) {
    const actual = lines.splice(0, expected.length);
    const at = expected.findIndex((line, index) => line !== actual[index]);
    expect(actual[at], `${name}, observing: ${observes}, command ${at}`).toBe(expected[at]);
  }
  expect(lines).toEqual([]);
}

/** A file of `app/`, with and without the lines that end in `// wrong`. */
export function appCode(name) {
  const wrong = readFileSync(here("app", name), "utf8");
  return { wrong, right: wrong.replace(/^.*\/\/ wrong$/gm, "") };
}

/** Checks that a compiler refused the marked lines and no others. `pattern` captures a line number. */
export function expectRefusals(source, { output }, pattern) {
  const marked = source
    .split("\n")
    .flatMap((line, at) => (line.endsWith("// wrong") ? at + 1 : []));
  const refused = new Set(Array.from(output.matchAll(pattern), ([, line]) => Number(line)));
  expect(
    [...refused].sort((a, b) => a - b),
    output,
  ).toEqual(marked);
}

/** What a program of `behaviour/` printed, from lines of the form `name: value`. */
export function reportOf({ status, output }) {
  expect(status, output).toBe(0);
  return Object.fromEntries(Array.from(output.matchAll(/^(.+?): (.*)$/gm), ([, ...pair]) => pair));
}

/** The program of `replay/` for each pack, by file name. */
export function replayPrograms(extension, spell) {
  const source = readFileSync(here("replay", `Replay.${extension}`), "utf8");
  const entry = (pack) => [
    `replay/${pack}/Replay${pack}.${extension}`,
    source
      .replaceAll("PACK", spell(pack))
      .replace(pack === "varied" ? /^$/ : /^.*\/\/ varied$/gm, ""),
  ];
  return Object.fromEntries(PACKS.map(entry));
}

/** The manual's examples in one language, by file name. An icon without `src` is for the SVG renderer. */
export function docExamples(language, extension, renderer = "rive") {
  const path = language === "tsx" ? "docs/react-native.md" : "docs/native.md";
  const page = readFileSync(join(root, path), "utf8");
  const blocks = Array.from(page.matchAll(/^```(\w+)\n(.*?)^```/gms)).filter(
    ([, tag, code]) => tag === language && /<OmniIcon (?!src)/.test(code) === (renderer === "svg"),
  );
  expect(blocks.length).toBeGreaterThan(0);
  return Object.fromEntries(blocks.map(([, , code], at) => [`Example${at}.${extension}`, code]));
}
