import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { buildPack, everything } from "../../fixtures/index.js";
import { realStarterBytes, sampleBytes } from "../../support/runtime.js";
import { describeShared, shared } from "../../support/tools.js";
import { ids, listing, readPack, SEVEN, values } from "./pack.js";

const starter = sampleBytes("starter");
const FROM_FILE = SEVEN.with(2, "Cross");

describe("the values of a pack", () => {
  it.each([
    ["starter", 7, 15, 10],
    ["core", 20, 2, 2],
    ["creator", 30, 5, 5],
    ["studio", 50, 15, 10],
  ])("of %s are the manual's", async (name, icons, colors, backgrounds) => {
    const pack = await readPack(sampleBytes(name), { name });
    const range = ({ min, max, members, origin }) => [min, max, members.length, origin];
    expect(range(pack.icon)).toEqual([1, icons, icons, "file"]);
    expect(range(pack.color)).toEqual([1, colors, colors, "file"]);
    expect(range(pack.background)).toEqual([0, backgrounds, backgrounds + 1, "file"]);
    expect(ids(pack.hover)).toEqual(["Off", "Wake", "Scale", "Heartbeat"]);
    expect([pack.warnings, pack.sample]).toEqual([[], true]);
  });

  it("are named after their animations when there is no NAMING.md", async () => {
    expect(ids((await readPack(starter)).icon)).toEqual(FROM_FILE);
  });

  it("get numbered names when their animations say nothing", async () => {
    const pack = await readPack(buildPack({ animationName: ({ index }) => `Timeline ${index}` }));
    expect(ids(pack.icon)).toEqual([1, 2, 3, 4, 5, 6, 7].map((value) => `Icon${value}`));
  });

  it("get a suffix when two animations give one name, and NAMING.md has first pick", async () => {
    const bytes = buildPack({ icons: ["star", "Star", "moon"] });
    expect(ids((await readPack(bytes)).icon)).toEqual(["Star", "Star_2", "Moon"]);
    const named = await readPack(bytes, { naming: "# Icons\n2 = Sun\n3 = Star\n" });
    expect(ids(named.icon)).toEqual(["Star_1", "Sun", "Star"]);
  });

  it("follow the file, with a warning, where it differs from the manual", async () => {
    const pack = await readPack(buildPack({ dropIcons: [4], renumberIcons: { 7: 9 } }));
    expect(values(pack.icon)).toEqual([1, 2, 3, 5, 6, 9]);
    expect(pack.warnings).toEqual([
      expect.stringMatching(/IconIndex takes 1–3, 5–6, 9 .* manual says 1–7/),
    ]);
  });

  it("come from NAMING.md, else from the manual, when the file tests none", async () => {
    const bytes = buildPack({ pack: "core", untestedInputs: ["ColorStyle"] });
    const manual = (await readPack(bytes, { name: "core" })).color;
    expect([manual.origin, ids(manual)]).toEqual(["manual", ["ColorStyle1", "ColorStyle2"]]);
    const naming = "# Colors\n1 = Ink\n2 = Snow\n3 = Moss\n";
    const named = (await readPack(bytes, { name: "core", naming })).color;
    expect([named.origin, ids(named)]).toEqual(["naming", ["Ink", "Snow", "Moss"]]);
  });

  it("are refused when nothing says what they are", async () => {
    const pack = readPack(buildPack({ untestedInputs: ["IconIndex"] }), { name: "custom" });
    await expect(pack).rejects.toThrow(/which values IconIndex takes.*--naming/);
  });

  it("draw a warning when an input is missing, and an error when the file is no pack", async () => {
    const pack = await readPack(buildPack({ missingInputs: ["GradientFill"] }));
    expect(pack.inputs).not.toContain("GradientFill");
    expect(pack.warnings).toEqual([expect.stringContaining("no number input GradientFill")]);
    await expect(readPack(everything())).rejects.toThrow(/not an OMNI-FX pack.*--riv/);
  });
});

describe("NAMING.md", () => {
  it.each([
    ["names values, synonyms too", SEVEN, SEVEN, []],
    [
      "may use any case",
      ["HOME", "main_menu", "closeAll", "add-new", "3d box", "QR code", "心"],
      ["Home", "MainMenu", "CloseAll", "AddNew", "_3dBox", "QrCode", "心"],
      [],
    ],
    ["may have a bold badge", SEVEN.with(5, "**NEW** Checkmark"), SEVEN, []],
    ["leaves one out", SEVEN.slice(0, 6), SEVEN, [/IconIndex 7 .* not listed.*Icon\.Heart/]],
    [
      "lists one too many",
      [...SEVEN, "Search"],
      SEVEN,
      [/NAMING\.md:9: IconIndex 8 \("Search"\) is left out/],
    ],
    [
      "swaps two",
      SEVEN.with(0, "Menu").with(1, "Home"),
      SEVEN.with(0, "Menu").with(1, "Home"),
      [/:2: .*swapped/, /:3: .*swapped/],
    ],
  ])("%s", async (_, given, want, warnings) => {
    const pack = await readPack(starter, { naming: listing(given) });
    expect(ids(pack.icon)).toEqual(want);
    expect(pack.warnings).toEqual(warnings.map((each) => expect.stringMatching(each)));
  });

  it("may list numbered slugs", async () => {
    const naming = SEVEN.map((name, at) => `- \`0${at + 1}_${name.toLowerCase()}\``).join("\n");
    const pack = await readPack(starter, { naming });
    expect([ids(pack.icon), pack.warnings]).toEqual([SEVEN, []]);
  });

  it("is refused, with both lines, when two names give one identifier", async () => {
    const naming = listing(SEVEN.with(3, "check mark").with(5, "Check-Mark"));
    await expect(readPack(starter, { naming })).rejects.toThrow(/line 5.*line 7.*Icon\.CheckMark/);
  });

  it("cannot rename what apps depend on, nor make the zero state a member", async () => {
    const naming = "# Icons\n0 = Nothing\n# Backgrounds\n0 = Clear\n1 = Fog\n# Hover\n1 = Stir\n";
    const pack = await readPack(starter, { naming });
    expect(ids(pack.icon)).toEqual(FROM_FILE);
    expect(ids(pack.background).slice(0, 2)).toEqual(["None", "Fog"]);
    expect(ids(pack.hover)[1]).toBe("Wake");
    expect(pack.warnings).toEqual([]);
  });
});

describe("renames", () => {
  it("apply by name or value, under the type or the input", async () => {
    const renames = { Icon: { cross: "dismiss" }, IconIndex: { 1: "House" } };
    const pack = await readPack(starter, { renames });
    expect([ids(pack.icon).slice(0, 3), pack.warnings]).toEqual([["House", "Menu", "Dismiss"], []]);
  });

  it("warn of what is not there, and may not clash", async () => {
    const { warnings } = await readPack(starter, {
      renames: { Icon: { Rocket: "Ship" }, Ikon: {} },
    });
    expect(warnings).toEqual([
      expect.stringContaining('no "Rocket"'),
      expect.stringContaining('no "Ikon"'),
    ]);
    const clash = readPack(starter, {
      naming: listing(SEVEN),
      renames: { Icon: { Home: "Menu" } },
    });
    await expect(clash).rejects.toThrow(/Icon\.Menu.*"rename"/);
  });
});

describe("the morph", () => {
  it("is measured from the state machine", async () => {
    const { timing, openings } = await readPack(buildPack({ openMs: 500, closeMs: 100 }));
    expect(timing).toMatchObject({ deaf: 500, close: 100, open: 500 });
    expect(openings[2]).toEqual({ value: 2, state: "menu_open" });
  });

  it("is not recognised by a name that two states share", async () => {
    expect((await readPack(buildPack({ animationName: () => "Timeline" }))).openings).toEqual([]);
  });
});

describeShared("the real Starter pack", () => {
  it("names all its values without a NAMING.md", async () => {
    const pack = await readPack(realStarterBytes());
    expect(ids(pack.icon)).toEqual(FROM_FILE);
    expect(ids(pack.color).join()).toBe(
      "BlushPink,Midnight,Red,Green,Blue,Amber,Teal,Magenta,SlateBlue,ForestGreen,Charcoal,RoseGold,Mint,Coral,GhostOrchid",
    );
    expect(ids(pack.background).join()).toBe(
      "None,Mist,Midnight,Oat,Slate,Stone,Sage,Sand,ForestNight,Pulm,Cashmere",
    );
    expect(pack.timing).toEqual({ deaf: 200, close: 200, open: 200, style: 400, overruns: 1 });
    expect([pack.warnings, pack.sample]).toEqual([[], false]);
  });

  const each = (kind) =>
    readdirSync(join(shared, "naming", kind)).map(
      (name) => () =>
        readPack(realStarterBytes(), { naming: { path: join(shared, "naming", kind, name) } }),
    );

  it("takes the good NAMING.md samples, warns of some, and refuses the bad", async () => {
    for (const read of each("good")) {
      const pack = await read();
      expect([ids(pack.icon), pack.warnings]).toEqual([SEVEN, []]);
    }
    for (const read of each("warn")) expect((await read()).warnings).not.toEqual([]);
    for (const read of each("bad")) await expect(read()).rejects.toThrow(/^NAMING\.md/);
  });
});
