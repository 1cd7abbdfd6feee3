// Each limit in entries/runs.ts, with a document on either side of it.
import { describe, expect, it } from "vitest";
import { NoMapping } from "../../../../generator/read/naming/index.js";
import { LINES, LIST, read, summary, THREE } from "./read.js";

const icons = (text) => summary(text).IconIndex;

describe("names that may be instructions", () => {
  it("are read from lines with a sign, unless half of them surely are sentences", () => {
    expect(icons("1 = Switch Camera\n2 = Show Password")).toBe("1 Switch Camera, 2 Show Password");
    expect(() => read("1 = Switch Camera\n2 = Then press the button")).toThrow(NoMapping);
  });

  it("are read from a list below Icons, unless nearly all are such", () => {
    const list = "## Icons\n1. Switch Camera\n2. Show Password\n3. Set Alarm\n";
    expect(icons(`${list}4. Bell`)).toBe("1 Switch Camera, 2 Show Password, 3 Set Alarm, 4 Bell");
    expect(() => read(`${list}4. Avoid gaps`)).toThrow(NoMapping);
  });

  it("continue a list under any heading, unless clearly more than half are such", () => {
    const more = `${LIST}## Afterwards\n4. Switch Camera\n5. Bell\n`;
    expect(icons(more)).toBe(`${THREE}, 4 Switch Camera, 5 Bell`);
    expect(icons(`${more}6. Keep calm`)).toBe(THREE);
  });

  it.each([
    ["lines", `${LINES}## More\n1 = Keep calm\n`, "2 = Make tea", "2 = Tea"],
    ["a list", `${LIST}## More\n1. Keep calm\n2. Tea\n`, "", "3. Cake"],
    ["a list below Icons", `## Icons\n${LIST}## Icons\n1. Keep calm\n2. Tea\n`, "", "3. Cake"],
  ])("give way to the main list, if enough of %s are such", (_, text, uncertain, certain) => {
    expect(summary(text + uncertain)).toEqual({ IconIndex: THREE });
    expect(() => read(text + certain)).toThrow(/two names/);
  });
});

it("takes values that skip to the next ten, but not amounts", () => {
  expect(icons(`${LIST}## More\n10 Bell\n20 Star`)).toBe(`${THREE}, 10 Bell, 20 Star`);
  expect(icons(`${LIST}## More\n100 Thin\n400 Regular`)).toBe(THREE);
});

it("takes a number that looks like a year only beside its neighbours", () => {
  expect(icons(`${LINES}2025 = Relaunch`)).toBe(THREE);
  expect(icons("2001 = Bell\n2002 = Star")).toBe("2001 Bell, 2002 Star");
});
