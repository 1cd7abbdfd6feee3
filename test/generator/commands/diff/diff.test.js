import { join } from "node:path";
import { zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { diffModels } from "../../../../generator/commands/diff/index.js";
import { loadModel } from "../../../../generator/pipeline/load.js";
import * as fixtures from "../../../fixtures/index.js";
import { makeApp } from "../../../support/app.js";
import { describeShared, realStarter, shared } from "../../../support/tools.js";

const { buildFile, buildNaming, buildPack } = fixtures;

async function modelOf(bytes, naming, kind = "file") {
  const riv = { label: "a.riv", bytes };
  const named = naming && { label: "NAMING.md", bytes: Buffer.from(naming) };
  return (await loadModel({ name: "a", fileName: "a.riv", riv, naming: named }, { kind })).model;
}

/** Each change on a line, with `!` before those that break. */
const lines = (changes) =>
  changes.map(({ kind, subject, path, aspect, to, breaking }) =>
    [breaking ? "!" : [], kind, subject, path.join("/") || [], aspect ?? [], to ?? []]
      .flat()
      .join(" "),
  );

describe("packs", () => {
  const pack = (options, naming = buildNaming(options)) =>
    modelOf(buildPack(options), naming, "pack");
  const diff = async (...next) => diffModels(await pack({}), await pack(...next));
  const shown = (changes) => changes.filter(({ subject }) => !/^(animation|state)$/.test(subject));

  it.each([
    ["nothing", {}, []],
    ["a new icon", { icons: 8 }, [expect.stringMatching(/^added value Icon\/\w+ 8$/)]],
    ["a dropped icon", { dropIcons: [2] }, ["! removed value Icon/Menu"]],
    ["a moved icon", { renumberIcons: { 2: 9 } }, ["! renumbered value Icon/Menu 9"]],
    ["slower morphs", { openMs: 300 }, ["changed file time to open (ms) 300"]],
    [
      "a lost input",
      { missingInputs: ["GradientFill"] },
      ["! removed input OMNI_MagicBoard/StateMachine/GradientFill"],
    ],
  ])("%s", async (_, options, wanted) => {
    expect(lines(shown(await diff(options)))).toEqual(wanted);
  });

  it("says what a stored number comes to mean", async () => {
    const changes = shown(await diff({ renumberIcons: { 2: 3, 3: 2 } }));
    expect(changes.map(({ kind, note }) => `${kind}: ${note}`)).toEqual([
      "renumbered: a stored or raw 2 now means Icon.Close",
      "renumbered: a stored or raw 3 now means Icon.Menu",
    ]);
  });

  it("tells a new name from another icon at the same number", async () => {
    expect(lines(await diff({}, buildNaming().replace("Menu", "Burger")))).toEqual([
      "! renamed value Icon/Menu Burger",
    ]);
    const icons = fixtures.packContents().icons.map(({ name }) => name.replace("Menu", "Search"));
    expect(lines(shown(await diff({ icons })))).toEqual([
      "! removed value Icon/Menu",
      "added value Icon/Search 2",
    ]);
  });

  it("finds an icon that is both renamed and renumbered", async () => {
    const options = { renumberIcons: { 2: 9 } };
    const changes = await diff(options, buildNaming(options).replace("Menu", "Burger"));
    expect(lines(changes)).toEqual([
      "! renamed value Icon/Menu Burger",
      "! renumbered value Icon/Menu 9",
    ]);
  });

  it("breaks when the artwork is swapped under an unchanged NAMING.md", async () => {
    expect(lines(await diff({ renumberIcons: { 1: 2, 2: 1 } }, buildNaming()))).toEqual([
      "! changed value Icon/Home animation menu_open",
      "! changed value Icon/Menu animation home_open",
    ]);
  });

  it("does not break on the animation names of a pack", async () => {
    const changes = await diff({ animationName: ({ usual }) => `v2 ${usual}` });
    expect(changes.length).toBeGreaterThan(0);
    expect(changes.filter(({ breaking }) => breaking)).toEqual([]);
  });
});

describe("any Rive file", () => {
  const spec = () => ({
    assets: [
      { type: "image", name: "logo", bytes: fixtures.png(0) },
      { type: "image", name: "photo" },
    ],
    enums: [{ name: "Mood", values: ["calm", "happy"] }],
    viewModels: [
      {
        name: "Page",
        properties: [
          { name: "score", type: "number" },
          { name: "mood", type: "enum", of: "Mood" },
          { name: "owner", type: "viewModel", of: 1 },
        ],
        instances: [{ name: "Default" }],
      },
      {
        name: "Person",
        properties: [{ name: "age", type: "number" }],
        instances: [{ name: "Guest" }],
      },
    ],
    artboards: [
      {
        name: "Main",
        viewModel: 0,
        animations: ["intro"],
        texts: [{ name: "title", text: "Hi" }],
        nested: [{ name: "Slot", artboard: 1 }],
        events: [{ name: "Bought", properties: [["price", 1]] }],
        machines: [
          {
            name: "Controls",
            inputs: [
              { name: "level", type: "number" },
              { name: "go", type: "trigger" },
            ],
            layers: [{ name: "Level", choices: [["low", [0, "==", 1]]] }],
          },
        ],
      },
      {
        name: "Card",
        size: 50,
        machines: [{ name: "Flip", inputs: [{ name: "isOpen", type: "boolean" }] }],
      },
    ],
  });
  const main = (file) => file.artboards[0];
  const inputs = (file) => main(file).machines[0].inputs;

  // prettier-ignore
  it.each([
    [(f) => (f.artboards[1].name = "Tile"), "! renamed artboard Card Tile"],
    [(f) => f.artboards.push({ name: "Extra" }), "added artboard Extra"],
    [(f) => (main(f).size = 80), "changed artboard Main size 80×80"],
    [(f) => (main(f).machines[0].name = "Logic"), "! renamed state machine Main/Controls Logic"],
    [(f) => main(f).machines.unshift({ name: "New" }), "added state machine Main/New", "! changed artboard Main default state machine New"],
    [(f) => (main(f).animations = []), "! removed animation Main/intro"],
    [(f) => (main(f).machines[0].layers[0].choices[0][0] = "dim"), "! renamed state Main/Controls/low dim", "! renamed animation Main/low dim"],
    [(f) => (inputs(f)[1].name = "start"), "! renamed input Main/Controls/go start"],
    [(f) => (inputs(f)[1].type = "boolean"), "! retyped input Main/Controls/go boolean"],
    [(f) => (inputs(f)[1] = { name: "on", type: "boolean" }), "! removed input Main/Controls/go", "added input Main/Controls/on"],
    [(f) => (inputs(f)[0].value = 3), "changed input Main/Controls/level default 3"],
    [(f) => inputs(f).push({ name: "Go", type: "trigger" }), expect.stringMatching(/^! changed input Main\/Controls\/go identifier Go_/), "added input Main/Controls/Go"],
    [(f) => (main(f).nested[0].name = "Holder"), "! renamed nested input Main/Slot/isOpen Holder/isOpen"],
    [(f) => (main(f).nested[0].hidden = ["isOpen"]), "! removed nested input Main/Slot/isOpen"],
    [(f) => (main(f).texts[0].name = "heading"), "! renamed text run Main/title heading"],
    [(f) => (main(f).texts[0].text = "Hello"), "changed text run Main/title text Hello"],
    [(f) => (main(f).events[0].name = "Paid"), "! renamed event Main/Bought Paid"],
    [(f) => (main(f).events[0].type = "openUrl"), "! retyped event Main/Bought openUrl"],
    [(f) => (main(f).events[0].properties[0][1] = "1"), "! retyped event property Main/Bought/price string"],
    [(f) => main(f).events[0].properties.push(["sku", "A"]), "added event property Main/Bought/sku"],
    [(f) => (main(f).viewModel = 1), "! changed artboard Main view model Person"],
    [(f) => (f.viewModels[0].name = "Screen"), "! renamed view model Page Screen"],
    [(f) => (f.viewModels[1].name = "User"), "! renamed view model Person User"],
    [(f) => (f.viewModels[0].instances = []), "! removed instance Page/Default"],
    [(f) => (f.viewModels[0].properties[0].type = "string"), "! retyped property Page/score string"],
    [(f) => (f.viewModels[0].properties[0].name = "points"), "! renamed property Page/score points"],
    [(f) => (f.enums[0].name = f.viewModels[0].properties[1].of = "Feel"), "! renamed enum Mood Feel"],
    [(f) => f.enums[0].values.push("sad"), "added enum value Mood/sad"],
    [(f) => f.enums[0].values.pop(), "! removed enum value Mood/happy"],
    [(f) => f.enums[0].values.reverse()],
    [(f) => f.assets.push({ type: "font", name: "Body" }), "! added asset Body referenced font"],
    [(f) => f.assets.push({ type: "font", name: "Body", cdn: "/cdn" }), "added asset Body hosted font"],
    [(f) => delete f.assets[0].bytes, "! changed asset logo location referenced"],
    [(f) => (f.assets[0].name = "mark"), "! renamed asset logo mark"],
[(f) => (f.assets[1].cdn = "/cdn"), "changed asset photo location hosted"],
    [(f) => (f.assets[1].name = "picture"), "! renamed asset photo picture"],
    [(f) => f.assets.shift(), "! removed asset logo", "! renumbered asset photo photo-100"],
  ])("%s", async (edit, ...wanted) => {
    const next = spec();
    edit(next);
    const models = await Promise.all([spec(), next].map((file) => modelOf(buildFile(file))));
    expect(lines(diffModels(...models))).toEqual(wanted);
  });

  it.each(["everything", "awkward", "recursive"])("%s equals itself", async (name) => {
    const bytes = fixtures[name]();
    expect(diffModels(await modelOf(bytes), await modelOf(bytes))).toEqual([]);
  });
});

describe("the command", () => {
  it("exits with 0 on a compatible update, read from a zip with its own NAMING.md", () => {
    const naming = Buffer.from(buildNaming({ icons: 12 }));
    const app = makeApp({
      "packs/omnifx_custom.riv": buildPack(),
      "packs/NAMING.md": buildNaming(),
      "update/v2.zip": zipSync({ "v2.riv": buildPack({ icons: 12 }), "NAMING.md": naming }),
    });
    const { status, stdout, stderr } = app.run("diff", "custom", "update/v2.zip");
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout).toMatch(/added +Icon\.\w+ \(12\)\n {2}and 40 among animations and states/);
    expect(stdout).toContain("45 changes, none breaking.");
  });

  it("gives the config's naming to the app's own pack, and not to its update", () => {
    const app = makeApp({
      "package.json": {},
      "omnifx.config.json": { packs: [{ pack: "art/omnifx_starter.riv", naming: "names.md" }] },
      "art/omnifx_starter.riv": buildPack(),
      "names.md": buildNaming().replace("Menu", "Burger"),
      "update/omnifx_starter.riv": buildPack(),
      "update/NAMING.md": buildNaming(),
    });
    for (const old of ["starter", "art/omnifx_starter.riv"]) {
      expect(app.run("diff", old, "update/omnifx_starter.riv").stdout).toContain(
        "Icon.Burger → Menu",
      );
    }
  });

  it("exits with 1 on a breaking one", () => {
    const { status, stdout } = makeApp().run("diff", "studio", "starter", "--sample", "--json");
    const { breaking, changes } = JSON.parse(stdout);
    expect([status, breaking]).toEqual([1, true]);
    expect(changes.filter((change) => change.breaking)).toHaveLength(43);
  });

  it("takes any file name, and passes over a NAMING.md meant for another file", () => {
    const app = makeApp({
      old: fixtures.everything(),
      "a.riv": fixtures.everything(),
      "NAMING.md": "Notes",
    });
    expect(app.run("diff", "old", "a.riv")).toMatchObject({ status: 0, stdout: "No changes.\n" });
  });

  it("names the side that it cannot read", () => {
    const app = makeApp({ "a.riv": buildPack(), "b.riv": "<html>" });
    const refused = (side) => ({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining(`error: ${side}: `),
    });
    expect(app.run("diff", "a.riv", "b.riv")).toMatchObject(refused("b.riv"));
    expect(app.run("diff", "c.riv", "a.riv")).toMatchObject(refused("c.riv"));
    expect(app.run("diff", "a.riv").status).toBe(2);
  });
});

describeShared("the real Starter pack", () => {
  it("differs from itself only where its names do", () => {
    const app = makeApp();
    const same = join(shared, "naming/good/ordered-list.md");
    const swapped = join(shared, "naming/warn/names-swapped.md");
    expect(app.run("diff", realStarter, realStarter, "--new-naming", same).stdout).toBe(
      "No changes.\n",
    );
    const { status, stdout } = app.run("diff", realStarter, realStarter, "--new-naming", swapped);
    expect([status, stdout]).toEqual([
      1,
      expect.stringMatching(/renumbered Icon\.\w+: \d → \d; a stored/),
    ]);
  });
});
