// Layouts that come from copying: tables as plain text, identifiers, and columns of other packs.
import { describe, expect, it } from "vitest";
import { fence, LINES, read, summary, TABLE, table, THREE } from "./read.js";

const named = (...names) => new Map(names.map((name, at) => [at + 1, name]));
const FILE = {
  fileNames: new Map([
    ["IconIndex", named("Home", "Menu", "Cross")],
    ["BackgroundStyle", named("Fog", "Deep Sae")],
  ]),
};

describe.each([
  ["paragraph", "\n\n"],
  ["line", "\n"],
])("a table with one cell to a %s", (_, joint) => {
  const cells = (text) => text.replaceAll("/", joint);
  const ROWS = "1/Home/2/Menu/3/Close";

  it.each([
    ["a header", `Index/Icon/${ROWS}/Enjoy`],
    ["# as its header", `## Icons/#/Name/${ROWS}`],
    ["a heading and no header", "## Icons/01/Home/02/Menu/03/Close"],
    ["its names first", "Name/ID/Home/1/Menu/2/Close/3"],
    ["a category", "Value/Category/Name/1/Go/Home/2/Go/Menu/3/Do/Close"],
    ["notes in some rows", "Value/Name/Notes/1/Home/A house./2/Menu/3/Close/A cross."],
    ["bold numbers and pictures", "No./Preview/Label/**1**/🏠/Home/**2**/☰/Menu/**3**/❌/Close"],
  ])("is read with %s", (_, text) => expect(summary(cells(text))).toEqual({ IconIndex: THREE }));

  it("is read in a code block", () => {
    expect(summary(fence(cells(`Index/Name/${ROWS}`)))).toEqual({ IconIndex: THREE });
  });

  it("ends where the next one starts", () => {
    const colors = "ColorStyle/Name/1/Red/2/Teal";
    expect(summary(cells(`Icons/${ROWS}/${colors}/Backgrounds/0/None/1/Fog`))).toEqual({
      IconIndex: THREE,
      ColorStyle: "1 Red, 2 Teal",
      BackgroundStyle: "0 None, 1 Fog",
    });
  });

  it("gives the lines of a value that has two names", () => {
    const line = (cell) => cell * joint.length + 1;
    expect(() => read(cells(`Index/Name/${ROWS}/2/Burger`))).toThrow(
      `"Menu" on line ${line(4)} and "Burger" on line ${line(8)}`,
    );
  });

  it.each([
    ["nothing says what it is", ROWS],
    ["each name may belong to the number before it", "## Icons/Home/1/Menu/2/Close/3/Enjoy"],
    ["each name may belong to the number after it", `## Icons/Here they are/${ROWS}`],
  ])("is read only if the file confirms it, where %s", (_, text) => {
    expect(summary(cells(text), FILE)).toEqual({ IconIndex: THREE });
    expect(() => read(cells(text))).toThrow(/no mapping/);
  });

  it.each([
    ["steps", "Step/Action/1/Download/2/Unzip/3/Import"],
    ["page numbers", "Welcome/1/Our story/2/Small print/3"],
    ["counts", "7/Icons/15/Colors/10/Backgrounds"],
    ["settings", "Property/Value/Width/48/Height/32"],
  ])("is not made of %s", (_, text) => {
    expect(summary(`${TABLE}\n## More\n${cells(text)}`, FILE)).toEqual({ IconIndex: THREE });
  });
});

describe("a prefix before the number", () => {
  const lines = (form) =>
    ["fog", "deep_sea"].map((name, at) => form.replace("N", at + 1).replace("X", name)).join("\n");
  const BOTH = { IconIndex: THREE, BackgroundStyle: "1 fog, 2 deep_sea" };

  it.each(["bg-N-X", "- `Background_0N_X`", "BGN X", "bg_N = X", "omnifx_bg_N_X"])(
    "names the input in %s",
    (form) => expect(summary(`${TABLE}\n${lines(form)}`, FILE)).toEqual(BOTH),
  );

  it("may be any word below the input's heading", () => {
    expect(summary(`${TABLE}\n## Backgrounds\n${lines("bkg_N_X")}`, FILE)).toEqual(BOTH);
  });

  it.each([
    ["animations", "## Icons\nicon_1_home\nicon_2_menu\nicon_3_cross"],
    ["animations with other words", "## Timelines\nbg_1_fade_in\nbg_2_fade_out"],
    ["files", `## Backgrounds\n${lines("bg_N_X.svg")}`],
    ["steps", "## Backgrounds\nstep_1_unzip\nstep_2_import"],
    ["sizes", "icon-24-outline\nicon-32-outline"],
    ["examples", `## Usage\n${lines("bg_N_X")}`],
  ])("takes no names from %s", (_, text) => {
    expect(summary(`${LINES}\n${text}`, FILE)).toEqual({ IconIndex: THREE });
  });
});

describe("a column of packs", () => {
  const icons = (title, head, ...packs) =>
    `${title}\n${table(`#|Name|${head}`, ...["Home", "Menu", "Close"].map((name, at) => `${at + 1}|${name}|${packs[at]}`))}`;

  it.each([
    ["its header says so", icons("# Icons", "Other packs", "Core", "—", "Core, Studio")],
    ["some rows are in all", icons("# Icons", "Shared with", "All packs", "Core", "Studio")],
    ["it never mentions the title's", icons("## Starter", "Tier", "Core", "Core", "Studio")],
    ["its ticks leave out the title's", icons("# Starter pack", "Core|Studio", "✓|✓", "|✓", "|")],
  ])("lists the other packs where %s", (_, text) => {
    expect(summary(text, FILE)).toEqual({ IconIndex: THREE });
  });

  it("still divides the rows where it mentions this pack", () => {
    const text = icons("# Starter", "Pack", "Starter", "Starter", "Core");
    expect(summary(text, FILE)).toEqual({ IconIndex: "1 Home, 2 Menu" });
  });

  it("does not make a table this pack's where nothing says so", () => {
    const text = icons("# Icons", "Pack", "Core", "Core", "Studio");
    expect(() => read(text, FILE)).toThrow('only for "core", "studio"');
  });

  it.each([
    table("#|Name|Also available in", "4|Bell|Core", "5|Star|Studio"),
    table("#|Name|Pack", "1|Rocket|Core", "2|Crown|Studio"),
  ])("does not add what only other packs have (%#)", (advert) => {
    expect(summary(`# Starter\n${TABLE}\n## More\n${advert}`, FILE)).toEqual({ IconIndex: THREE });
  });
});
