import { describe, expect, it } from "vitest";
import { InputError } from "../../../../generator/base/problems.js";
import { NoMapping } from "../../../../generator/read/naming/index.js";
import { fence, LINES, LIST, read, summary, TABLE, table, THREE } from "./read.js";

const TWO = "1. Red\n2. Teal\n";
const COLORS = { IconIndex: THREE, ColorStyle: "1 Red, 2 Teal" };

describe("sections for inputs", () => {
  it.each([
    ["## Colors", "ColorStyle"],
    ["## 🎨 Colour styles (2)", "ColorStyle"],
    ["## 2. `ColorStyle`", "ColorStyle"],
    ["## Icon colors", "ColorStyle"],
    ["## Colors of the icons", "ColorStyle"],
    ["## Palette\n### Warm", "ColorStyle"],
    ["Colors\n------", "ColorStyle"],
    ["**Colors**", "ColorStyle"],
    ["Colors:", "ColorStyle"],
    ["COLORS", "ColorStyle"],
    ["[colors]", "ColorStyle"],
    ["Set `ColorStyle` to one of these values:", "ColorStyle"],
    ["The following values are for ColorStyle.", "ColorStyle"],
    ["<details><summary>Colors</summary>\n", "ColorStyle"],
    ["## Farben", "ColorStyle"],
    ["## Background colors", "BackgroundStyle"],
    ["## Background color styles", "BackgroundStyle"],
    ["## Icon backgrounds", "BackgroundStyle"],
    ["## BG", "BackgroundStyle"],
    ["## Hover effects", "HoverStyle"],
    ["## Gradient fill", "GradientFill"],
  ])("reads %j", (title, input) => {
    const want = { IconIndex: THREE, [input]: "1 Red, 2 Teal" };
    expect(summary(`# Icon names\n\n${LIST}\n${title}\n${TWO}`)).toEqual(want);
    expect(summary(`${title}\n${TWO}\n## Icons\n${TABLE}`)).toEqual(want);
  });

  it.each(
    Object.entries({
      "lead-ins with no blank line": `Icons:\n${LIST}Colors:\n${TWO}`,
      "lead-ins on the line": "Icons: 1 Home, 2 Menu, 3 Close\nColors: 1 = Red, 2 = Teal",
      "nested lists": "- Icons\n  1. Home\n  2. Menu\n  3. Close\n- Colors\n  1. Red\n  2. Teal",
      "numbered headings": `## 1. Welcome\nHello.\n## 2. Icons\n${LIST}## 3. Colors\n${TWO}## 4. Thanks`,
      "a closed details": `<details>\n<summary>Colors</summary>\n\n${TWO}\n</details>\n\n${TABLE}`,
      "a column for each": table("Value|Icon|Color", "1|Home|Red", "2|Menu|Teal", "3|Close|—"),
      "a row for each": table("Input|1|2|3", "IconIndex|Home|Menu|Close", "ColorStyle|Red|Teal|"),
      "pairs of columns": table(
        "IconIndex|Name|ColorStyle|Name",
        "1|Home|1|Red",
        "2|Menu|2|Teal",
        "3|Close||",
      ),
      "an Input column": table(
        "Input|Value|Name",
        "IconIndex|1|Home",
        "|2|Menu",
        "|3|Close",
        "ColorStyle|1|Red",
        "ColorStyle|2|Teal",
      ),
      "title rows": table(
        "#|Name",
        "Icons|",
        "1|Home",
        "2|Menu",
        "3|Close",
        "Colors|",
        "1|Red",
        "2|Teal",
      ),
      "tables that touch": TABLE + table("#|Color", "1|Red", "2|Teal"),
      "a column of swatches": `${TABLE}\n${table("#|Color|Name", "1|#f00|Red", "2|#088|Teal")}`,
      "values in a cell": `${TABLE}\n${table("Input|Values", "ColorStyle|1 (Red); 2 (Teal)")}`,
      "a caption": `${TABLE}\n<table><caption>Colors</caption><tr><td>1<td>Red<tr><td>2<td>Teal</table>`,
      JSON: fence(
        JSON.stringify({
          icons: { 1: "Home", 2: "Menu", 3: "Close" },
          colors: { Red: 1, Teal: 2 },
        }),
      ),
      "comments in code": fence(`# Icons\n${LINES}\n# Colors\n1 = Red\n2 = Teal`),
      "keys on each line": "Icon 1: Home\nColor 1: Red\nIcon 2: Menu\nColor 2: Teal\nIcon 3: Close",
      "a color in passing": `## Icons\nAll are drawn in the same color:\n${LIST}## Colors\n${TWO}`,
    }),
  )("reads %s", (_, text) => expect(summary(text)).toEqual(COLORS));

  it("takes a Color column below Backgrounds for backgrounds", () => {
    expect(summary(`## Backgrounds\n${table("#|Color", "0|None", "1|Mist")}`)).toEqual({
      BackgroundStyle: "0 None, 1 Mist",
    });
  });

  it("keeps apart a section on an input that the file lacks", () => {
    expect(summary(`${LIST}## Colors\n${TWO}`, { inputs: ["IconIndex"] })).toEqual({
      IconIndex: THREE,
    });
  });

  describe("of any Rive file", () => {
    const query = {
      pack: "hero",
      inputs: ["moodIndex", "Level", "level speed", "天気"],
      defaultInput: undefined,
    };

    it("goes by the inputs' names", () => {
      const text =
        "## Moods\n-1 = Sad\n0 = Calm\n## level\n1. Low\n2. High\n## Level speed\n1 = Slow\n## 天気\n1 = 晴れ";
      expect(summary(text, query)).toEqual({
        moodIndex: "-1 Sad, 0 Calm",
        Level: "1 Low, 2 High",
        "level speed": "1 Slow",
        天気: "1 晴れ",
      });
    });

    it("goes by the file's name", () => {
      const text = "## villain.riv\n### Level\n1 = Weak\n## hero.riv\n### Level\n1 = Brave";
      expect(summary(text, query)).toEqual({ Level: "1 Brave" });
    });

    it("does not take a pack's names", () => {
      const text = table("IconIndex|Name", "1|Home", "2|Menu");
      expect(() => read(text, { ...query, defaultInput: "Level" })).toThrow(NoMapping);
    });

    it("does not guess the input", () => {
      expect(() => read(LINES, query)).toThrow(/NAMING.md:1: .* which input .*"moodIndex"/);
      expect(summary(`${LINES}## Level\n1 = Low`, query).warnings).toEqual([
        expect.stringMatching(/^1: .*which input/),
      ]);
    });
  });
});

describe("sections for packs", () => {
  const icons = (text) =>
    ["starter", "core", "studio"].map((pack) => {
      const { IconIndex, warnings } = summary(text, { pack });
      return warnings ?? IconIndex;
    });

  it.each(
    Object.entries({
      headings:
        "# OMNI FX Studio\n## Starter\n1. A\n2. B\n## Core Pack\n1. C\n2. D\n## OMNI-FX Studio\n1. E\n2. F",
      "file names":
        "## omnifx_starter.riv\n1 = A\n2 = B\n## omnifx_core.riv\n1 = C\n2 = D\n## omnifx_studio.riv\n1 = E\n2 = F",
      "bold lines":
        "**Starter**\nIcons:\n1 = A\n2 = B\nColors:\n1 = Red\n\n**Core**\n1 = C\n2 = D\n\n**Studio**\n1 = E\n2 = F",
      "a column for each": table("#|Starter|Core|Studio", "1|A|C|E", "2|B|D|F"),
      "a Pack column": table(
        "Pack|#|Name",
        "Starter|1|A",
        "|2|B",
        "Core|1|C",
        "|2|D",
        "Studio|1|E",
        "|2|F",
      ),
      "values for each": table(
        "Icon|Starter|Core|Studio",
        "A|1|-|-",
        "B|2|-|-",
        "C||1|",
        "D||2|",
        "E|||1",
        "F|||2",
      ),
      "exceptions to a common list":
        "## Icons\n1 = A\n2 = B\n### Core\n1 = C\n2 = D\n### Studio\n1 = E\n2 = F",
    }),
  )("keeps packs apart by %s", (_, text) => {
    expect(icons(text)).toEqual(["1 A, 2 B", "1 C, 2 D", "1 E, 2 F"]);
  });

  it.each(
    Object.entries({
      "says so":
        "## Starter\n1. A\n2. B\n## Core adds 3–3\n3. C\n## Studio: everything in Core plus\n4. D",
      "says so below the heading":
        "## Starter\n1 = A\n2 = B\n## Core\nEverything in Starter, plus:\n\n3 = C\n## Studio\nIncludes all Core icons.\n\n4 = D",
      "only counts on": "## Starter\n1 = A\n2 = B\n## Core\n3 = C\n## Studio\n4 = D",
      "has open ranges": "## All packs\n1 = A\n2 = B\n## Core and up\n3 = C\n## Studio only\n4 = D",
      "has a Pack column": table(
        "#|Name|Pack",
        "1|A|Starter",
        "2|B|Starter",
        "3|C|Core",
        "4|D|Studio",
      ),
      "lists packs": table(
        "#|Name|Available in",
        "1|A|All",
        "2|B|All",
        "3|C|Core, Studio",
        "4|D|Studio",
      ),
      "has ticks": table(
        "#|Name|Starter|Core|Studio",
        "1|A|✅|✓|x",
        "2|B|✅|✓|x",
        "3|C|❌|✓|x",
        "4|D|||x",
      ),
    }),
  )("adds up packs in a document that %s", (_, text) => {
    expect(icons(text)).toEqual(["1 A, 2 B", "1 A, 2 B, 3 C", "1 A, 2 B, 3 C, 4 D"]);
  });

  it.each([
    "Icons (same in Starter and Studio)",
    "Icons (Studio has 50)",
    "Starter — upgrade to Core",
    "All Starter icons",
  ])("takes the heading %s for Starter", (title) =>
    expect(summary(`## ${title}\n${LIST}## All Core icons\n${TWO}`)).toEqual({ IconIndex: THREE }),
  );

  it("follows `same as`", () => {
    expect(summary(`## Core\n${LINES}## Studio\nSame as Core.`, { pack: "studio" })).toEqual({
      IconIndex: THREE,
    });
  });

  it("tells a category called Core from the pack", () => {
    expect(summary("## Core icons\n1. Home\n2. Menu\n## Others\n3 = Close")).toEqual({
      IconIndex: THREE,
    });
  });

  it.each(["OMNI FX Studio", "OMNI-FX Studio icons", "OMNI-FX Studio — Starter Pack"])(
    "tells the vendor from the pack in the title %s",
    (title) => expect(summary(`# ${title}\n${TABLE}`)).toEqual({ IconIndex: THREE }),
  );

  it("warns of another pack's title, unless the file has a name of its own", () => {
    const text = `# Core naming\n${TABLE}`;
    expect(summary(text).warnings).toEqual([expect.stringMatching(/for "core".*for "starter"/)]);
    expect(summary(text, { pack: "brand" })).toEqual({ IconIndex: THREE });
  });

  it("refuses a document with only other packs' sections", () => {
    const run = () => read(`## Core\n${LINES}## Studio\n${LINES}`);
    expect(run).toThrow(NoMapping);
    expect(run).toThrow('no mapping for "starter", only for "core", "studio"');
  });
});

describe("doubt", () => {
  it.each([
    ["in a table", `${TABLE}| 2 | Burger |`, 4, 6],
    ["in a list", `${LIST}2. Burger`, 2, 4],
    ["in a table and a line", `${TABLE}\n2 = Burger`, 4, 7],
    [
      "in a table and a list that mostly agree",
      `${TABLE}\n## Again\n1. Home\n2. Burger\n3. Close`,
      4,
      9,
    ],
    ["in categories that each start at 1", "## Go\n1. Home\n2. Menu\n## Do\n1. Add\n2. Cut", 2, 5],
    [
      "in a pack that adds from 1",
      "## Core\n1. A\n2. B\n## Starter: all of Core plus\n1. C\n2. D",
      2,
      5,
    ],
  ])("refuses two names %s", (_, text, first, second) => {
    expect(() => read(text)).toThrow(InputError);
    expect(() => read(text)).toThrow(
      new RegExp(`two names: .* line ${first} and .* line ${second}\\.`),
    );
  });

  it("accepts one name given twice", () => {
    expect(summary(`${TABLE}\n## A to Z\nclose = 3\nhome = 1\nmenu = 2`)).toEqual({
      IconIndex: THREE,
    });
  });

  it.each([
    [
      "a second list on an unknown subject",
      `## Icons\n${LIST}## Easing\n1 = Linear\n2 = Cubic`,
      /^6: .*left out.*line 2/,
    ],
    ["a note that disagrees", `${TABLE}\n## Notes\n2 = Burger`, /^8: .*left out.*line 4/],
    [
      "a value that is not one number",
      `${TABLE}| 4, 5 | Add |`,
      /^6: "4, 5" is not one whole number/,
    ],
    [
      "a sentence among names",
      `${LINES}4 = the one that you see at the end`,
      /^4: .*reads as a sentence/,
    ],
    [
      "names below an entry",
      "1. Home\n   1. Filled\n   2. Hollow\n2. Menu\n3. Close",
      /^1: .*items below it/,
    ],
    ["a mapping under another subject", `## Sizes\n${LINES}`, /^2: .*about something else/],
    ["a heading with two inputs", `${LINES}## Colors and backgrounds\n${TWO}`, /^5: .*which input/],
  ])("warns of %s", (_, text, warning) => {
    expect(summary(text)).toEqual({ IconIndex: THREE, warnings: [expect.stringMatching(warning)] });
  });

  it.each([
    "",
    "- Home\n- Menu",
    fence('["Home", "Menu"]'),
    fence("enum Icon { Home, Menu }"),
    "0 = Hidden",
  ])("does not make up values for %j", (text) => expect(() => read(text)).toThrow(NoMapping));

  it("warns of a code page only where a name rests on it", () => {
    const legacy = (text) => summary(Buffer.from(text, "latin1"));
    expect(legacy("Voil\xe0\n\n1 \x96 Home\n2 \x96 Menu\n3 \x96 Close")).toEqual({
      IconIndex: THREE,
    });
    expect(legacy("1 = Caf\xe9\n2 = Menu")).toEqual({
      IconIndex: "1 Café, 2 Menu",
      warnings: [expect.stringMatching(/^1: .*Windows-1252/)],
    });
  });

  it.each([
    ["{\\rtf1 1 = Home}", /rich-text/],
    ["version https://git-lfs.github.com/spec/v1\nsize 12", /Git LFS/],
    [`${"> ".repeat(200)}1 = Home`, /nested too deeply/],
    [fence("{".repeat(60_000)), /50000 lines and brackets/],
    ["1 = Home\n".repeat(120_000), /limit of 1 MB/],
  ])("refuses what is no naming file (%#)", (text, cause) =>
    expect(() => read(text)).toThrow(cause),
  );
});
