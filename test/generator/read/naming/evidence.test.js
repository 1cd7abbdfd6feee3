// Names are checked against the file's own animation names.
import fs from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { buildPack } from "../../../fixtures/index.js";
import { ids, readPack, SEVEN } from "../../model/pack.js";
import { makeApp } from "../../../support/app.js";
import { realStarterBytes, sampleBytes } from "../../../support/runtime.js";
import { describeShared, shared } from "../../../support/tools.js";
import { LAYOUTS } from "./layouts.js";
import { table } from "./read.js";

const STARTER = sampleBytes("starter");
const UNNAMED = buildPack({ animationName: ({ index }) => `Timeline ${index}` });
const USES = ["Dashboard", "More", "Dismiss", "Post", "Save", "Done", "Saved"];
const GERMAN = ["Start", "Liste", "Zu", "Neu", "Laden", "Haken", "Herz"];
const OWN_COLORS = ids((await readPack(STARTER)).color);

const read = (naming, bytes = STARTER) => readPack(bytes, { naming });
/** One line for each icon. */
const lines = (line) => SEVEN.map((name, at) => line(at + 1, name, USES[at], GERMAN[at]));
const list = (line) => `## Icons\n${lines(line).join("\n")}\n\n`;
const ICONS = list((value, name) => `${value} = ${name}`);

describe("of several readings, the one that agrees with the file is taken", () => {
  it.each([
    [
      "a label beside the icon",
      table("Index|Icon|Label", ...lines((n, name, use) => `${n}|${name}|${use}`)),
    ],
    [
      "a title before the icon",
      table("Index|Title|Glyph", ...lines((n, name, use) => `${n}|${use}|${name}`)),
    ],
    [
      "two unknown headers",
      table("Index|Place|Shape", ...lines((n, name, use) => `${n}|${use}|${name}`)),
    ],
    [
      "a column that counts rows",
      table("#|Icon|In the file", ...lines((n) => `${n}|${SEVEN[7 - n]}|${8 - n}`)),
    ],
    [
      "a column that is right, but half empty",
      table(
        "Index|Shape|Also",
        ...lines((n, name) => `${n}|${name}|${n === 3 || n > 5 ? "" : name}`),
      ),
    ],
    ["a misleading header", table("Index|Type", ...lines((n, name) => `${n}|${name}`))],
    ["a category before the name", list((n, name) => `- ${n} — Basics: **${name}**`)],
    ["a path", list((n, name) => `${n} = Basics / ${name}`)],
    ["a use before the name", list((n, name, use) => `${n}. ${use} — ${name} — 24 px`)],
    [
      "a cell with two parts",
      table("Index|Icon", ...lines((n, name, use) => `${n}|${use}: ${name}`)),
    ],
    [
      "a list of uses first",
      list((n, _, use) => `${n}. Opens the ${use}`) + list((n, name) => `${n}. ${name}`),
    ],
    ["a category that sounds like plans", ICONS.replace("5 =", "### Upcoming events\n5 =")],
  ])("%s", async (_, naming) => {
    const { icon, warnings, notices } = await read(naming);
    expect([ids(icon), warnings, notices]).toEqual([SEVEN, [], []]);
  });

  it("colours below a heading that we do not know", async () => {
    const tints = OWN_COLORS.map((name, at) => `${at + 1}. ${at === 0 ? "Violet" : name}`);
    const { color, warnings } = await read(`${ICONS}## Tints\n${tints.join("\n")}`);
    expect([ids(color), warnings]).toEqual([["Violet", ...OWN_COLORS.slice(1)], []]);
  });
});

describe("text that is not marked as names, and disagrees, is a description", () => {
  const moods = OWN_COLORS.map((_, at) => `${at + 1}|${[...USES, ...GERMAN, "Calm"][at]}`);
  it.each([
    ["advice", "## Colors\n1. Match your brand\n2. Check contrast\n3. Test dark mode"],
    ["a short list of moods", "## Colors\n1. Calm\n2. Bold\n3. Playful"],
    ["a tip", "## Day and night\n- `ColorStyle = 2` → Day\n- `ColorStyle = 15` → Night"],
    ["a tip below the input's heading", "## Colors\n- 2 → Light mode\n- 15 → Dark mode"],
    ["a column of uses", table("ColorStyle|Best for", ...moods)],
    ["a column of moods", table("ColorStyle|Mood", ...moods)],
  ])("%s", async (_, text) => {
    const { color, warnings, notices } = await read(`${ICONS}${text}`);
    expect([ids(color), warnings]).toEqual([OWN_COLORS, []]);
    expect(notices).toEqual([
      expect.stringMatching(
        /^NAMING.md:\d+: The section ".*" was skipped, since it reads as a description/,
      ),
    ]);
  });
});

describe("text that is marked as names is used, with a notice", () => {
  it.each([
    ["lines", list((n, _, __, german) => `${n} = ${german}`)],
    ["a list", list((n, _, __, german) => `${n}. ${german}`)],
    ["a gloss in brackets", list((n, name, _, german) => `${n}. ${german} (${name})`)],
    ["a foreign header", table("Nr|Bezeichnung", ...lines((n, _, __, german) => `${n}|${german}`))],
    [
      "a name beside the original",
      table("Index|Name|Original", ...lines((n, name, _, german) => `${n}|${german}|${name}`)),
    ],
  ])("%s", async (_, naming) => {
    const { icon, warnings, notices } = await read(naming);
    expect([ids(icon), warnings]).toEqual([GERMAN, []]);
    expect(notices).toEqual([
      expect.stringContaining("1 home → Start, 2 menu → Liste, 3 cross → Zu"),
    ]);
  });

  const three = buildPack({ icons: 3 });
  it.each(Object.entries(LAYOUTS))("a translation laid out as %s", async (_, text) => {
    const translated = text
      .replaceAll("Home", "Start")
      .replaceAll("Menu", "Liste")
      .replaceAll("Close", "Zu");
    const { icon } = await readPack(three, { naming: translated, name: "custom" });
    expect(ids(icon)).toEqual(GERMAN.slice(0, 3));
  });

  it.each([
    "## IconIndex\n1. House\n2. Burger",
    "1. House\n2. Burger",
    "## Starter\n1 = House\n2 = Burger",
  ])("a few deliberate names in %j", async (naming) => {
    expect(ids((await read(naming)).icon).slice(0, 3)).toEqual(["House", "Burger", "Cross"]);
  });

  it("one deliberate name among the colours", async () => {
    expect(ids((await read(`${ICONS}## Colors\n3 = Brand`)).color)[2]).toBe("Brand");
  });
});

it("says which section it skipped, and does not ask for its lines", async () => {
  const { warnings } = await read(ICONS.replace(/6 =[^]*/, "### Removed\n6 = Fax\n7 = Pager"));
  expect(warnings).toEqual([
    expect.stringMatching(/^NAMING.md:8: The section "Removed" was skipped, since its heading/),
  ]);
});

describe("where the animations say nothing", () => {
  it("a notice says that the names are unchecked", async () => {
    const { icon, warnings, notices } = await read(ICONS, UNNAMED);
    expect([ids(icon), warnings]).toEqual([SEVEN, []]);
    expect(notices).toEqual([expect.stringContaining("The names of Icon are unchecked")]);
  });

  it.each([undefined, "## Colors\n1 = Red\n2 = Blue"])(
    "icons named by number draw a warning",
    async (naming) => {
      const { warnings } = await read(naming, UNNAMED);
      expect(warnings).toEqual([
        expect.stringMatching(/named by number \(Icon\.Icon1, .*"1 = Home"/),
      ]);
    },
  );

  const FEATURES =
    "# Features\n## Icons\n1. Fast\n2. Small\n## Colors\n1. Rose\n2. Coal\n## Backgrounds\n1. Fog\n2. Dusk";

  it.each(["--pack", "--riv"])("FEATURES.md names colours and backgrounds, under %s", (flag) => {
    const app = makeApp({
      "omnifx_starter.riv": UNNAMED,
      "NAMING.md": ICONS,
      "FEATURES.md": FEATURES,
    });
    const generate = () => app.run(flag, "omnifx_starter.riv", "--strict", "--target", "types");
    expect(generate().stderr).toContain(
      "notice: FEATURES.md:6: The names of ColorStyle come from here",
    );
    expect(app.read("generated/starter/index.ts")).toMatch(/Home: 1[^]*Rose: 1[^]*Dusk: 2/);
    app.write({ "FEATURES.md": FEATURES.replace("Rose", "Pink") });
    generate();
    expect(app.read("generated/starter/index.ts")).toContain("Pink: 1");
  });

  it("and only there", async () => {
    const { color, notices } = await readPack(STARTER, { naming: ICONS, features: FEATURES });
    expect([ids(color), notices]).toEqual([OWN_COLORS, []]);
  });
});

it("prints a notice when it writes, always lists it in the JSON, and passes --strict", () => {
  const naming = list((n, _, __, german) => `${n} = ${german}`);
  const app = makeApp({ "omnifx_starter.riv": STARTER, "NAMING.md": naming });
  const run = (...flags) => app.run("--pack", "starter", "--strict", ...flags);
  expect(run()).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^notice: NAMING.md:2: /),
  });
  expect(run()).toMatchObject({ status: 0, stderr: "" });
  expect(JSON.parse(run("--json").stdout).notices).toMatchObject([{ file: "NAMING.md", line: 2 }]);
});

describeShared("the documents that were misread", () => {
  const document = (name) => ({ path: join(shared, "naming", name) });
  const namesIn = (folder) =>
    fs.existsSync(shared) ? fs.readdirSync(join(shared, "naming", folder)) : [];

  it.each(namesIn("misread").filter((name) => !/^(another|unnumbered)/.test(name)))(
    "%s",
    async (name) => {
      const { icon, color, warnings } = await read(document(`misread/${name}`), realStarterBytes());
      const own = await readPack(realStarterBytes());
      expect([ids(icon), ids(color), warnings]).toEqual([SEVEN, ids(own.color), []]);
    },
  );

  it.each(namesIn("good"))("leave %s without a notice", async (name) => {
    expect((await read(document(`good/${name}`), realStarterBytes())).notices).toEqual([]);
  });

  it.each(namesIn("unread"))("read %s like the good ones", async (name) => {
    const pack = await read(document(`unread/${name}`), realStarterBytes());
    expect([ids(pack.icon), pack.warnings, pack.notices]).toEqual([SEVEN, [], []]);
    expect(ids(pack.background).includes("Plum")).toBe(name.includes("backgrounds"));
  });

  it("another pack's list keeps its names, with a notice", async () => {
    const { icon, notices } = await read(
      document("misread/another-packs-list.md"),
      realStarterBytes(),
    );
    expect([ids(icon)[0], notices]).toEqual(["House", [expect.stringContaining("1 home → House")]]);
  });
});
