import fs from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { describeShared, shared } from "../../../support/tools.js";
import { LAYOUTS, NOISE } from "./layouts.js";
import { fence, LINES, LIST, read, summary, TABLE, table, THREE } from "./read.js";

describe("layouts", () => {
  it.each(Object.entries(LAYOUTS))("reads %s", (_, text) => {
    expect(summary(text)).toEqual({ IconIndex: THREE });
    if (text.startsWith("---")) return;
    const titled = `---\norder: 4\n---\n# OMNI-FX Starter icons\n\nThank you.\n\n${text}`;
    expect(summary(titled.replace(/^# (?=\d)/gm, "## "))).toEqual({ IconIndex: THREE });
  });

  it.each(Object.entries(NOISE))("ignores %s", (_, noise) => {
    for (const mapping of [TABLE, LIST, LINES]) {
      expect(summary(`${noise}\n\n## Icons\n\n${mapping}`)).toEqual({ IconIndex: THREE });
      expect(summary(`# Naming\n\n${mapping}\n${noise}`)).toEqual({ IconIndex: THREE });
    }
  });

  it.each(Object.entries(NOISE).filter(([name]) => name !== "sizes"))(
    "finds no mapping in %s alone",
    (_, noise) => expect(() => read(`# Naming\n\n${noise}`)).toThrow(/holds no mapping/),
  );
});

describe("names", () => {
  it.each([
    ["arrow-left", "arrow-left"],
    ["arrow_left_2", "arrow_left_2"],
    ["3D Box", "3D Box"],
    ["404", "404"],
    ["360 View", "360 View"],
    ["Volume 2", "Volume 2"],
    ["Play / Pause", "Play / Pause"],
    ["Add to Cart", "Add to Cart"],
    ["Q&amp;A", "Q&A"],
    ["C++", "C++"],
    ["Wi‑Fi", "Wi-Fi"],
    ["What's New", "What's New"],
    ["Color", "Color"],
    ["Studio", "Studio"],
    ["History", "History"],
    ["ホーム", "ホーム"],
    ["Поиск — найти", "Поиск", "найти"],
    ["بحث", "بحث"],
    ["Cafe\u0301", "Café"],
    ["Search - finds things", "Search", "finds things"],
    ["Search (a lens)", "Search", "a lens"],
    ["Search, a lens", "Search", "a lens"],
    ["Red #FF0000", "Red", "#FF0000"],
    ["`#f00` Red", "Red", "#f00"],
    ["❤️ Heart", "Heart"],
    ["👨‍👩‍👧 Family", "Family"],
    ["Search\\*", "Search"],
  ])("reads %s", (given, name, description) => {
    for (const text of [`${LINES}4 = ${given}`, `${LIST}4. ${given}`, `${TABLE}| 4 | ${given} |`]) {
      const { inputs, warnings } = read(text);
      const line = text.split("\n").length;
      expect(inputs.get("IconIndex").at(-1)).toEqual({ value: 4, name, description, line });
      expect(warnings).toEqual([]);
    }
  });

  it.each([
    "Color",
    "Core",
    "Support",
    "Size",
    "Default",
    "Label",
    "X",
    "No",
    "Sign In",
    "Play / Pause",
  ])("does not mistake an icon called %s for a word of the document", (name) => {
    for (const layout of [
      "side by side",
      "a grid",
      "lines of X = N",
      "lines of N X",
      'one line of X (N) joined by ", "',
    ]) {
      const [text, want] = [LAYOUTS[layout], THREE].map((each) => each.replace("Close", name));
      expect([layout, summary(text)]).toEqual([layout, { IconIndex: want }]);
    }
  });

  it("keeps brackets that tell two names apart", () => {
    expect(summary("1. Arrow (left)\n2. Arrow (right)\n3. Heart\n4. Heart (filled)")).toEqual({
      IconIndex: "1 Arrow (left), 2 Arrow (right), 3 Heart, 4 Heart (filled)",
    });
  });

  it("takes descriptions from a column or a nested line", () => {
    const first = (text) => read(text).inputs.get("IconIndex")[0].description;
    expect(first(table("#|Name|Notes", "1|Home|A house", "2|Menu|"))).toBe("A house");
    expect(first("1. Home\n   - A house\n2. Menu")).toBe("A house");
  });

  it("returns value 0, gaps and the document's order as they are", () => {
    const values = read("5. Star\n0. Hidden\n2. Menu").inputs.get("IconIndex");
    expect(values.map(({ value }) => value)).toEqual([5, 0, 2]);
  });

  it("takes the input from the prefix of constants", () => {
    const code =
      "#define ICON_HOME 1\n#define ICON_ARROW_UP 2\n#define COLOR_RED 1\n#define COLOR_TEAL 2";
    expect(summary(fence(code))).toEqual({
      IconIndex: "1 HOME, 2 ARROW_UP",
      ColorStyle: "1 RED, 2 TEAL",
    });
  });
});

describeShared("the shared samples", () => {
  const sample = (path) => fs.readFileSync(join(shared, "naming", path));
  const seven = "1 home, 2 menu, 3 close, 4 add, 5 download, 6 checkmark, 7 heart";

  it("reads every good one alike, with no warning", () => {
    for (const name of fs.readdirSync(join(shared, "naming/good"))) {
      const { IconIndex, warnings } = summary(sample(`good/${name}`));
      expect([name, IconIndex.toLowerCase().replace(/^0 [^,]*, /, ""), warnings]).toEqual([
        name,
        seven,
        undefined,
      ]);
    }
  });

  it("leaves to the model what only the .riv can show", () => {
    expect(summary(sample("warn/index-not-in-file.md")).IconIndex).toMatch(/8 Search$/);
    expect(summary(sample("warn/names-swapped.md")).IconIndex).toMatch(/^1 Menu, 2 Home/);
    expect(summary(sample("bad/same-identifier.md")).IconIndex).toMatch(/check mark.*Check-Mark/);
  });

  it("refuses the bad ones", () => {
    expect(() => read(sample("bad/index-twice.md"))).toThrow(/line 7 .* line 12/);
    expect(() => read(sample("bad/no-mapping.md"))).toThrow(/no mapping/);
  });
});
