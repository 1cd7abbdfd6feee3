import fs from "node:fs";
import { describe, expect, it } from "vitest";
import { hash } from "../../../generator/base/hash.js";
import { buildPack, everything } from "../../fixtures/index.js";
import { sampleBytes } from "../../support/runtime.js";
import { expectRefusal, MANIFEST, OUT, packApp, RUNTIME } from "./app.js";

const written = (report) => report.outputs[0].written;
const EIGHT = { "assets/omnifx_starter.riv": buildPack({ icons: 8 }) };

describe("output", () => {
  it("is the same bytes wherever it is made, with no version and no path in it", () => {
    const naming = "# Icons\n\n1 = House\n";
    const [one, other] = [naming, naming.replaceAll("\n", "\r\n")].map((text) =>
      packApp({ "assets/NAMING.md": text }),
    );
    for (const app of [one, other]) app.generate();
    expect(one.snapshot(OUT)).toEqual(other.snapshot(OUT));
    expect(JSON.stringify(one.snapshot(OUT))).not.toMatch(
      new RegExp(`\\\\r|${one.dir}|\\d\\.\\d+\\.\\d`),
    );
  });

  it("says that a sample is one", () => {
    const app = packApp();
    app.generate();
    expect(app.read(`${OUT}/index.ts`)).toMatch(/sample pack.*not affiliated/);
    app.write({ "assets/omnifx_starter.riv": buildPack({ marker: false }) }).generate();
    expect(app.read(`${OUT}/index.ts`)).not.toMatch(/sample/);
  });

  it("is left untouched where it has not changed", () => {
    const app = packApp();
    app.generate();
    const inodes = () => app.list(OUT).map((name) => fs.statSync(app.path(OUT, name)).ino);
    const before = inodes();
    expect(written(app.generate())).toEqual([]);
    expect(inodes()).toEqual(before);
    expect(written(app.write(EIGHT).generate())).toEqual([`${OUT}/index.ts`]);
  });

  it("follows content and not file times", () => {
    const app = packApp({ "assets/NAMING.md": "# Icons\n\n1 = House\n" });
    const freeze = () => fs.utimesSync(app.path("assets/NAMING.md"), 1, 1);
    freeze();
    app.generate();
    app.write({ "assets/NAMING.md": "# Icons\n\n1 = Hovel\n" });
    freeze();
    app.generate();
    expect(app.read(`${OUT}/index.ts`)).toContain("Hovel: 1");
  });

  it("repeats its warnings when there is nothing to write", () => {
    const app = packApp(EIGHT);
    const { warnings } = app.generate();
    expect(warnings).toHaveLength(1);
    expect(app.generate().warnings).toEqual(warnings);
    expectRefusal(app.attempt("--strict"), /^error: .*IconIndex takes 1–8/);
  });

  it("is mended after an edit or a deletion", () => {
    const app = packApp();
    app.generate();
    const whole = app.snapshot("generated");
    app.write({ [`${OUT}/web.ts`]: `${whole["starter/web.ts"]}// mine\n` });
    fs.rmSync(app.path(RUNTIME, "core.ts"));
    expect(app.generate().warnings).toEqual([expect.objectContaining({ file: `${OUT}/web.ts` })]);
    expect(app.snapshot("generated")).toEqual(whole);
  });

  it("counts as current after git gave it CRLF", () => {
    const app = packApp();
    app.generate();
    for (const [name, text] of Object.entries(app.snapshot(OUT)))
      app.write({ [`${OUT}/${name}`]: text.replaceAll("\n", "\r\n") });
    const before = app.snapshot(OUT);
    expect(app.generate("--check").errors).toEqual([]);
    expect([app.generate().warnings, app.snapshot(OUT)]).toEqual([[], before]);
    expect(app.write(EIGHT).generate().warnings).toHaveLength(1);
  });

  it.each([
    ["its manifest", () => {}],
    ["no manifest", (app) => fs.rmSync(app.path(MANIFEST))],
    ["a manifest that a merge broke", (app) => app.write({ [MANIFEST]: "<<<<<<< HEAD" })],
  ])("loses our left-over files and keeps the user's, with %s", (_, spoil) => {
    const app = packApp();
    app.generate();
    app.write({ [`${OUT}/notes.md`]: "mine", [`${OUT}/my-web.ts`]: app.read(`${OUT}/web.ts`) });
    spoil(app);
    app.generate("--target", "types");
    expect(fs.readdirSync(app.path(OUT)).sort()).toEqual([
      ".omnifx-manifest.json",
      "index.ts",
      "my-web.ts",
      "notes.md",
    ]);
  });

  it("keeps a left-over file that was edited", () => {
    const app = packApp();
    app.generate();
    app.write({ [`${OUT}/web.ts`]: `${app.read(`${OUT}/web.ts`)}// mine\n` });
    expect(app.generate("--target", "types").warnings[0].cause).toMatch(/edited, so it is kept/);
    app.generate("--target", "types");
    expect(app.read(`${OUT}/web.ts`)).toContain("// mine");
  });

  it("goes when its file leaves a --riv folder", () => {
    const app = packApp({ "art/a.riv": everything(), "art/b.riv": everything() });
    app.generate("--riv", "art");
    fs.rmSync(app.path("art/b.riv"));
    expectRefusal(app.attempt("--riv", "art", "--check"), /generated\/b\/index\.ts: .*left over/);
    app.generate("--riv", "art");
    expect(fs.readdirSync(app.path("generated")).sort()).toEqual(["_runtime", "a", "starter"]);
  });
});

describe("--if-present", () => {
  it("keeps the output of a --riv folder that a checkout has left empty", () => {
    const app = packApp({ "art/a.riv": everything(), "art/.gitkeep": "" });
    app.generate("--riv", "art");
    fs.rmSync(app.path("art/a.riv"));
    expect(app.generate("--riv", "art", "--if-present").absent).toEqual(["art"]);
    expect(app.has("generated/a/index.ts")).toBe(true);
  });
});

describe("a file that we did not write", () => {
  it.each(["starter/index.ts", "_runtime", "_runtime/rive.ts", "starter/web.ts/inner.ts"])(
    "at %s stops the run before any write",
    (name) => {
      const app = packApp({ [`generated/${name}`]: "mine" });
      expectRefusal(app.attempt(), /did not write this.*--out/);
      expect(app.snapshot("generated")).toEqual({ [name]: "mine" });
    },
  );

  it("is kept when it has replaced one of ours", () => {
    const app = packApp();
    app.generate();
    app.write({ [`${OUT}/web.ts`]: "mine" });
    expectRefusal(app.attempt(), /web\.ts: .*did not write this/);
    app.generate("--target", "types");
    expect(app.read(`${OUT}/web.ts`)).toBe("mine");
  });

  it("is out of reach of a manifest and of links", () => {
    const app = packApp({ "src/precious.ts": "precious" });
    app.generate();
    fs.symlinkSync(app.path("src"), app.path(OUT, "link"), "junction");
    const manifest = JSON.parse(app.read(MANIFEST));
    for (const path of [
      "../../src/precious.ts",
      "..\\..\\src\\precious.ts",
      app.path("src/precious.ts"),
      "link/precious.ts",
    ]) {
      manifest.files[path] = hash("precious");
    }
    app.write({ [MANIFEST]: manifest }).generate("--target", "types");
    fs.symlinkSync(app.path("src"), app.path(RUNTIME), "junction");
    expectRefusal(app.attempt(), /runtime: .*did not write this/);
    expect(app.snapshot("src")).toEqual({ "precious.ts": "precious" });
  });

  it("includes the output of a newer release", () => {
    expectRefusal(
      packApp({ [MANIFEST]: { format: 2 } }).attempt(),
      /newer omnifx-codegen.*Upgrade/,
    );
  });
});

describe("--check", () => {
  it("names each stale, missing and left-over file, and writes nothing", () => {
    const app = packApp();
    expectRefusal(app.attempt("--check"), /index\.ts: This file is missing/);
    expect(app.has("generated")).toBe(false);
    app.generate();
    app.generate("--check");
    const before = app.write(EIGHT).snapshot();
    expectRefusal(
      app.attempt("--check", "--target", "types"),
      /index\.ts: This file is stale[^]*web\.ts: This file is left over/,
    );
    expect(app.snapshot()).toEqual(before);
  });
});

describe("bad input", () => {
  it.each([
    [
      "a cut-off pack",
      { "assets/omnifx_starter.riv": sampleBytes("starter").subarray(0, -3) },
      [],
      /cut short/,
    ],
    ["a bad NAMING.md", { "assets/NAMING.md": "Thanks!" }, [], /NAMING\.md/],
    ["a warning under --strict", EIGHT, ["--strict"], /IconIndex takes/],
  ])("such as %s leaves earlier output whole", (_, files, flags, message) => {
    const app = packApp();
    app.generate();
    const before = app.snapshot(OUT);
    expectRefusal(app.write(files).attempt(...flags), message);
    expect(app.snapshot(OUT)).toEqual(before);
  });

  it("such as two packs of one name is refused", () => {
    const app = packApp({ "other/omnifx_starter.riv": buildPack({ marker: false }) });
    expectRefusal(app.attempt("--pack", "other"), /already used by assets\/omnifx_starter\.riv/);
  });
});

describe("--copy-to", () => {
  const copy = (app) => fs.readFileSync(app.path("public/omnifx_starter.riv"));

  it("copies the pack, follows its updates, and is checked", () => {
    const app = packApp();
    app.generate("--copy-to", "public");
    expect(copy(app).equals(sampleBytes("starter"))).toBe(true);
    expectRefusal(
      app.write(EIGHT).attempt("--copy-to", "public", "--check"),
      /public\/omnifx_starter\.riv: .*stale/,
    );
    app.generate("--copy-to", "public");
    expect(copy(app).equals(EIGHT["assets/omnifx_starter.riv"])).toBe(true);
    fs.rmSync(app.path("public"), { recursive: true });
    expect(written(app.generate("--copy-to", "public"))).toEqual(["public/omnifx_starter.riv"]);
  });

  it("never lets the copy stand in for a pack that is gone", () => {
    const app = packApp({ "assets/NAMING.md": "# Icons\n\n3 = Close\n" });
    app.generate("--copy-to", "public");
    const before = app.snapshot(OUT);
    fs.rmSync(app.path("assets"), { recursive: true });
    expect(app.generate("--copy-to", "public", "--if-present").absent).toEqual(["starter"]);
    expectRefusal(app.attempt("--copy-to", "public"), /copy that --copy-to made/);
    expect(app.snapshot(OUT)).toEqual(before);
  });

  it("does nothing for a pack that lives in that folder", () => {
    const app = packApp();
    app.generate("--copy-to", "assets");
    expect(app.generate("--copy-to", "assets", "--js").outputs).toHaveLength(1);
  });

  it("does not overwrite another file", () => {
    const app = packApp({ "public/omnifx_starter.riv": "mine" });
    expectRefusal(app.attempt("--copy-to", "public"), /did not write this.*--copy-to/);
    expect([String(copy(app)), app.has("generated")]).toEqual(["mine", false]);
  });

  it("serves two files of one name apart", () => {
    const app = packApp({ "art/a/hero.riv": everything(), "art/b/hero.riv": buildPack() });
    expect(app.run("--riv", "art", "--copy-to", "public").status).toBe(0);
    expect(app.list("public")).toHaveLength(2);
  });
});
