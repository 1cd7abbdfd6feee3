// A run that takes a public name away says which, and why.
import fs from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { readEnums } from "../../../generator/output/write/enums.js";
import { CONFIG, packFiles } from "../project/config/support.js";
import { buildFile, buildPack } from "../../fixtures/index.js";
import { makeApp } from "../../support/app.js";
import { root } from "../../support/tools.js";

const NAMING = "assets/NAMING.md";
const RIV = "assets/omnifx_starter.riv";

const configure = (settings) => (app) =>
  app.write({ [CONFIG]: { ...JSON.parse(app.read(CONFIG)), ...settings } });
const removeNaming = (app) => fs.rmSync(app.path(NAMING));
const editNaming = (app) => app.write({ [NAMING]: app.read(NAMING).replace("Close", "Dismiss") });
const shrinkPack = (app) => (removeNaming(app), app.write({ [RIV]: buildPack({ icons: 6 }) }));
const RENAME = { rename: { Icon: { Heart: "Like" } } };

/** What the run after a change says of names. The run after that must say no more. */
function noticesAfter(app, change) {
  change(app);
  const lines = () => app.run().stderr.match(/^notice: .*, because .*/gm) ?? [];
  const notices = lines();
  expect(lines()).toEqual([]);
  return notices.join("\n");
}

function generated(files) {
  const app = makeApp({ ...packFiles("starter"), [CONFIG]: { packs: ["starter"] }, ...files });
  expect(app.run().status).toBe(0);
  return app;
}

describe("a pack's names", () => {
  it.each([
    [/Icon\.Close is now Icon\.Cross.*, because NAMING\.md is gone\./, removeNaming],
    [/: Icon\.Close is now Icon\.Dismiss, because assets\/NAMING\.md changed\./, editNaming],
    [/: Icon\.Heart is now Icon\.Like, because the setting "rename" changed/, configure(RENAME)],
    [
      /: Icon\.Home is gone, .*Icon\.Heart is gone, because the setting "icons" changed/,
      configure({ icons: ["Menu", "Close"] }),
    ],
    [/Icon\.Heart is gone.*because assets\/omnifx_starter\.riv changed/, shrinkPack],
    [/The code for web is gone, because the setting "target"/, configure({ target: "types" })],
  ])("give %s", (want, change) => {
    expect(noticesAfter(generated(), change)).toMatch(want);
  });

  it("blame a rename that was removed", () => {
    const app = generated({ [CONFIG]: { packs: ["starter"], ...RENAME } });
    expect(noticesAfter(app, configure({ rename: undefined }))).toMatch(
      /Icon\.Like is now Icon\.Heart, because the setting "rename" changed/,
    );
  });

  it("are the same in JavaScript, in another formatting, and beside new ones", () => {
    const app = generated({ [CONFIG]: { packs: ["starter"], target: "types", icons: ["Menu"] } });
    app.write({ ".prettierrc": { singleQuote: true, semi: false } });
    expect(noticesAfter(app, configure({ js: true, icons: undefined }))).toBe("");
    expect(noticesAfter(app, editNaming)).toMatch(/index\.js: Icon\.Close is now Icon\.Dismiss,/);
  });
});

const RELEASES = fs.readdirSync(join(root, "test/releases")).filter((name) => /^\w+$/.test(name));

describe.each(RELEASES)("the names that release %s wrote", (release) => {
  it.each([
    [/^$/, () => {}],
    [/Icon\.Close is now Icon\.Cross.*, because no NAMING\.md was found/, removeNaming],
    [/Icon\.Close is now Icon\.Dismiss, because assets\/NAMING\.md or a setting/, editNaming],
    [/Icon\.Heart is now Icon\.Like, because the setting "rename"/, configure(RENAME)],
    [/Icon\.Heart is gone.*because assets\/omnifx_starter\.riv changed/, shrinkPack],
  ])("give %s", (want, change) => {
    const app = makeApp(packFiles("starter"));
    fs.cpSync(join(root, "test/releases", release), app.dir, { recursive: true });
    expect(noticesAfter(app, change)).toMatch(want);
  });
});

it("tells of the names of any Rive file", () => {
  const file = (...names) => ({
    "a.riv": buildFile({
      artboards: names.map((name) => ({ name, animations: ["idle"] })),
    }),
  });
  const app = generated({ ...file("Main", "Old"), [CONFIG]: { files: ["a.riv"] } });
  expect(noticesAfter(app, () => app.write(file("Main", "New")))).toMatch(
    /: Artboard\.Old is gone, OldAnimation is gone, because a\.riv changed\./,
  );
});

it("reads no name from a comment or a string", () => {
  const index = `/** export const Fake = { A: 1 } */
    export const Real = { /** B: 2 } */ 'One': "}, Two: 2 // it's", 名: -1.5 as As<-1.5> } as const
    export const pack = { name: "export const Other = {" }`;
  const members = new Map(Object.entries({ One: "}, Two: 2 // it's", 名: "-1.5" }));
  expect(readEnums(index)).toEqual(new Map([["Real", members]]));
});
