// Parts of a document that look like something else: a category like an input, advice like names.
import { describe, expect, it } from "vitest";
import { fence, LINES, LIST, summary, table, THREE } from "./read.js";

const studio = (text) => summary(text, { pack: "studio" });
const ICONS = `## Icons\n${LINES}\n`;

describe("a category", () => {
  it.each([
    "Theme",
    "Weather & Background",
    "Disabled & status",
    "Content",
    "History",
    "Core actions",
    "Creator tools",
    "Toggle pairs",
  ])("called %s holds icons", (title) => {
    const text = `${ICONS}### ${title}\n4 = Sun\n5 = Moon\n### Media\n6 = Play\n7 = Stop\n`;
    expect(studio(`${text}## Colors\n1 = Red\n2 = Blue\n`)).toEqual({
      IconIndex: `${THREE}, 4 Sun, 5 Moon, 6 Play, 7 Stop`,
      ColorStyle: "1 Red, 2 Blue",
    });
  });

  it("stays with the colors or backgrounds that it is among", () => {
    const colors = "## Colors\n### For dark backgrounds\n1 = Neon\n2 = Ice\n";
    const more = "### Gradient variants\n3 = Dusk\n4 = Sea\n";
    const backgrounds = "## Backgrounds\n### Solid colors\n1 = Mist\n2 = Oat\n";
    expect(studio(ICONS + colors + more + backgrounds)).toEqual({
      IconIndex: THREE,
      ColorStyle: "1 Neon, 2 Ice, 3 Dusk, 4 Sea",
      BackgroundStyle: "1 Mist, 2 Oat",
    });
  });

  it("is not assumed of an input's exact name, or of a larger pack", () => {
    expect(studio(`${ICONS}## ColorStyle\n4 = Green\n5 = Blue\n`)).toEqual({
      IconIndex: THREE,
      ColorStyle: "4 Green, 5 Blue",
    });
    expect(summary(`${ICONS}## Core upgrade\n4 = Bell\n5 = Star\n`)).toEqual({ IconIndex: THREE });
  });

  it("in a column is no pack", () => {
    const text = table("Category|Index|Icon", "Core|1|Home", "Core|2|Menu", "Creator|3|Close");
    expect(studio(text)).toEqual({ IconIndex: THREE });
  });
});

it.each([
  ["comments on code", fence("iconIndex.value = 4; // Next\ncolorStyle.value = 5; // Change it")],
  ["a comment on a listed value", fence("iconIndex.value = 2; // Next")],
  ["defaults", "- ColorStyle: 1 (default)\n- BackgroundStyle: 2 (Recommended)"],
  ["tips", "### Tips\n- IconIndex 4: great for buttons"],
  ["valid values", "### Valid values\nIconIndex = 3 (valid)\nIconIndex = 4 (too high)"],
  ["uses", table("Meaning|ColorStyle", "Success|4", "Error|3")],
  ["transitions", table("From|To|Use case", "2|3|Open drawer", "1|2|Back")],
  ["pairs", "### Common pairs\n- Menu (2) ↔ Close (3)\n- Home (1) → Menu (2)"],
  ["a ranking", "### Most used colors\n1. Blue\n2. Red\n3. Green"],
])("takes no names from %s", (_, text) => {
  expect(studio(`${ICONS}## Web\n${text}\n`)).toEqual({ IconIndex: THREE });
});

it.each([
  ["names that are recommended", `# Naming\n## Recommended names\n${LIST}`, THREE],
  ["pairs of index and name", `# Naming\n## Index and name pairs\n${LIST}`, THREE],
  [
    "lower-case names below any heading",
    "IconIndex 1: home\nIconIndex 2: menu\n## Support\nIconIndex 3: mail",
    "1 home, 2 menu, 3 mail",
  ],
  ["pictures that are arrows", "1. Home\n2. ↓ Menu\n3. Close", THREE],
  ["badges", "1 - [new] Home\n2 - NEW! Menu\n3 - Close NEW", THREE],
  ["what only looks like a badge", "1 = New File\n2 = NEW TAB", "1 New File, 2 NEW TAB"],
  ["a shared prefix", "1 = icon-Home\n2 = icon_02_Menu\n3 = iconClose", THREE],
  ["a prefix that is not shared", "1 = icon-set\n2 = Menu", "1 icon-set, 2 Menu"],
  ["pictures that are bullets", "1. Home\n2. + Menu\n3. - Close", THREE],
  [
    "a word that tells apart",
    "1 = Volume: High\n2 = Volume: Low",
    "1 Volume (High), 2 Volume (Low)",
  ],
  ["a column to set", table("#|Icon|Set IconIndex to", "1|Menu|2", "2|Home|1", "3|Close|3"), THREE],
])("reads %s", (_, text, IconIndex) => expect(studio(text)).toEqual({ IconIndex }));

it("takes each pack's own name from a line", () => {
  const text = "## Colors\n1 = Light (Core) / Pink (Studio)\n2 = Dark (Core), Navy (Studio)\n";
  expect(studio(text)).toEqual({ ColorStyle: "1 Pink, 2 Navy" });
  expect(summary(text, { pack: "core" })).toEqual({ ColorStyle: "1 Light, 2 Dark" });
});
