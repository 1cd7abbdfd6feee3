import fs from "node:fs";
import { gunzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { buildPack, everything } from "../../../fixtures/index.js";
import { makeApp } from "../../../support/app.js";
import { exec, installPacked } from "../../../support/packed.js";
import { sampleBytes } from "../../../support/runtime.js";
import { dataOf, PAGE } from "./page.js";

const SAMPLE = ["preview", "--pack", "starter", "--sample"];

describe("preview", () => {
  it("writes one page that holds the pack, and says not to publish it", () => {
    const bytes = buildPack({ marker: false });
    const app = makeApp({ "omnifx_bought.riv": bytes });
    const { status, stdout, stderr } = app.run("preview", "--pack", "bought");
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    expect(app.list()).toEqual([PAGE, "omnifx_bought.riv"]);
    const { notice } = dataOf(app);
    expect(notice).toMatch(/contains the whole pack omnifx_bought.riv.*Do not publish/);
    expect(stdout).toMatch(/^Wrote omnifx-preview.html. Open file:\/\/\S+\n/);
    expect(stdout).toContain(notice);
    const [, embedded] = /id="riv0">([^<]+)</.exec(app.read(PAGE));
    expect(gunzipSync(Buffer.from(embedded, "base64")).equals(bytes)).toBe(true);
    expect(app.read(PAGE)).toContain("Copyright (c) 2020-2021 Rive");
  });

  it("says that a sample is one, and reports as JSON", () => {
    const app = makeApp();
    expect(JSON.parse(app.run(...SAMPLE, "--json", "--out", "a/b.html").stdout)).toEqual({
      page: "a/b.html",
      notice: expect.stringContaining("a sample pack, not an OMNI-FX product"),
      files: [{ name: "starter", source: expect.stringMatching(/starter.riv$/), sample: true }],
      absent: [],
      warnings: [],
      errors: [],
    });
  });

  it("shows all that the config lists, with its names, folder and target", () => {
    const app = makeApp({
      "omnifx_starter.riv": sampleBytes("starter"),
      "hero.riv": everything(),
      "omnifx.config.json": {
        packs: [{ pack: "starter", rename: { Icon: { Menu: "Burger" } } }],
        files: ["hero.riv"],
        out: "src/icons",
        target: ["web", "vue"],
      },
    });
    expect(app.run("preview")).toMatchObject({ status: 0, stderr: "" });
    const [{ view: gallery }, { view: player }] = dataOf(app).files;
    expect([gallery.kind, gallery.target, player.kind]).toEqual(["gallery", "vue", "player"]);
    expect(gallery.choices.icon[1].id).toBe("Burger");
    expect(gallery.snippets[0].imports).toContain('"./src/icons/starter');
  });

  it("replaces its own page, with the same bytes for the same input", () => {
    const app = makeApp();
    app.run(...SAMPLE);
    const first = app.read(PAGE);
    app.run("preview", "--pack", "core", "--sample");
    expect(dataOf(app).files[0].name).toBe("core");
    app.run(...SAMPLE);
    expect(app.read(PAGE) === first).toBe(true);
  });

  it("leaves a file, a folder or a link of the user's alone", () => {
    const app = makeApp({ "index.html": "<p>Mine", "empty.html": "", "folder.html/a": "a" });
    fs.symlinkSync("nowhere.html", app.path("link.html"));
    for (const out of ["index.html", "empty.html", "folder.html", "link.html"]) {
      const { status, stderr } = app.run(...SAMPLE, "--out", out);
      expect(status).toBe(1);
      expect(stderr).toContain(`error: ${out}: This is not a page that omnifx-codegen wrote`);
    }
    expect(app.list()).toEqual(["empty.html", "folder.html/a", "index.html"]);
    expect(app.read("index.html")).toBe("<p>Mine");
  });

  it("shows the good files beside a bad one, and keeps the page when none is good", () => {
    const app = makeApp({ "art/good.riv": everything(), "art/bad.riv": "<!doctype html>" });
    for (const spec of ["art", "art/bad.riv"]) {
      const { status, stderr } = app.run("preview", "--riv", spec);
      expect(status).toBe(1);
      expect(stderr).toMatch(/^error: art\/bad.riv: [^\n]+\n$/);
      expect(dataOf(app).files.map(({ name }) => name)).toEqual(["good"]);
    }
  });

  it.each([
    [["preview"], 2, "Name a pack with --pack"],
    [[...SAMPLE, "--out", "site"], 2, '--out takes the name of an .html file, not "site".'],
    [["preview", "--pack", "studio"], 1, "--sample"],
    [[...SAMPLE, "--out", "taken/page.html"], 1, "error: taken/page.html: A"],
  ])("refuses %j", (args, status, message) => {
    const app = makeApp({ taken: "" });
    const stderr = expect.stringContaining(message);
    expect(app.run(...args)).toMatchObject({ status, stdout: "", stderr });
    expect(app.list()).toEqual(["taken"]);
  });

  it("has examples in its help", () => {
    const { stdout } = makeApp().run("preview", "--help");
    expect(stdout).toMatch(/Examples:.*preview --pack studio.*preview --riv.*Do not publish/s);
  });

  it("works from the packed package, as does --pictures", () => {
    const app = installPacked(makeApp({ "package.json": {} }));
    expect(exec(app, "omnifx-codegen", ...SAMPLE)).toMatchObject({ status: 0, stderr: "" });
    expect(dataOf(app).files[0].view.choices.icon).toHaveLength(7);
    expect(exec(app, "omnifx-codegen", ...SAMPLE.slice(1), "--pictures").status).toBe(0);
    expect(app.read("generated/starter/index.ts").match(/data:image\/svg/g)).toHaveLength(7);
  });
});
