import fs from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { findRivFiles } from "../../../../generator/read/find/index.js";
import { distinctNames, fold, safeSegment } from "../../../../generator/read/find/names.js";
import { makeApp } from "../../../support/app.js";
import { riv } from "./zips.js";

const appWith = (...paths) => makeApp(Object.fromEntries(paths.map((path) => [path, riv(path)])));
const names = (app, spec = ".", options = {}) =>
  findRivFiles(spec, { cwd: app.dir, ...options }).map(({ name }) => name);

describe("findRivFiles", () => {
  it("lists a folder in one order, without hidden files and packages", () => {
    const app = appWith(
      "b.riv",
      "Z.RIV",
      "a/c.riv",
      "._b.riv",
      "node_modules/x.riv",
      "omnifx_core (1).riv",
      "take (1).riv",
    );
    expect(names(app)).toEqual(["Z", "c", "b", "core", "take (1)"]);
  });

  it("tells files with one stem apart by their folders", () => {
    const app = appWith("dark/logo.riv", "light/Logo.riv", "logo.riv");
    const files = findRivFiles(".", { cwd: app.dir });
    expect(files.map((file) => file.load().fileName)).toEqual([
      "dark-logo.riv",
      "light-Logo.riv",
      "logo.riv",
    ]);
  });

  it("reads a file only when it is loaded, so that a bad one stops no other", () => {
    const app = appWith("a.riv", "b.riv");
    const [a, b] = findRivFiles(".", { cwd: app.dir });
    fs.rmSync(app.path("a.riv"));
    expect(a.load).toThrow(/^a.riv: There is no such file/);
    expect(b.load().riv.bytes).toEqual(riv("b.riv"));
  });

  it("finds the same files after they are copied", () => {
    const app = appWith("src/a.riv", "src/x/b.riv", "src/y/b.riv", "public/own.riv");
    const options = { copies: [app.path("public")] };
    const before = names(app, ".", options);
    app.write({ "public/a.riv": "old", "public/src-x-b.riv": "old", "public/src-y-b.riv": "old" });
    expect(names(app, ".", options)).toEqual(before);
    expect(before).toEqual(["own", "a", "src-x-b", "src-y-b"]);
  });

  it("tells a file's own naming file from the folder's", () => {
    const app = appWith("a.riv", "b.riv", "naming.md", "A.naming.md", "mine.md", "sub/c.riv");
    const namings = (spec, naming) =>
      findRivFiles(spec, { cwd: app.dir, naming }).map((file) => [
        file.load().naming?.label,
        file.load().namingIsShared,
      ]);
    expect(namings(".")).toEqual([
      ["A.naming.md", false],
      ["naming.md", true],
      [undefined, false],
    ]);
    expect(namings("b.riv")).toEqual([["naming.md", true]]);
    expect(namings("b.riv", "mine.md")).toEqual([["mine.md", false]]);
  });

  it.each([
    ["gone", /no such file/],
    ["docs", /holds no .riv/],
    ["a.zip", /--pack/],
  ])("refuses %s", (spec, cause) => {
    expect(() => names(appWith("docs/a.md", "a.zip"), spec)).toThrow(cause);
  });
});

describe("names", () => {
  it.each([
    ["..", "unnamed"],
    ["../up", "_up"],
    ["CON", "CON_"],
    ["nul.old", "nul_.old"],
    ["console", "console"],
    ["end. ", "end"],
    ['a:b*"\n', "a_b___"],
    ["e\u0301", "é"],
    ["日".repeat(100), "日".repeat(60)],
  ])("makes %j safe", (given, want) => expect(safeSegment(given)).toBe(want));

  it("never gives two files a name that a file system takes for one", () => {
    const word = fc.constantFrom("a", "A", "a-a", "a-2", "é", "e\u0301", "É", "..", "aux");
    const file = fc.record({
      name: word.map(safeSegment),
      folders: fc.array(word, { maxLength: 2 }),
    });
    const property = fc.property(fc.array(file), (files) => {
      const given = distinctNames(files);
      expect(new Set(given.map(fold)).size).toBe(files.length);
      expect(given.map(safeSegment)).toEqual(given);
    });
    fc.assert(property, { seed: 3 });
  });
});
