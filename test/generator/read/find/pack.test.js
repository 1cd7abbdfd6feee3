import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { describe, expect, it } from "vitest";
import { LIMITS } from "../../../../generator/base/limits.js";
import { findPack, PackNotFound } from "../../../../generator/read/find/index.js";
import { makeApp } from "../../../support/app.js";
import { describeIf, which } from "../../../support/tools.js";
import { riv, zip } from "./zips.js";

const [A, B] = [riv("a"), riv("b")];
const find = (files, spec = "studio", options = {}) =>
  findPack(spec, { cwd: makeApp(files).dir, ...options });
const labels = ({ riv, naming }) => [riv.label, naming?.label];

describe("a pack by name", () => {
  it.each([
    "omnifx_studio.riv",
    "studio.riv",
    "packs/studio/omnifx_studio.riv",
    "Assets/rive/icons/OMNIFX_Studio.RIV",
    "public/omnifx_studio (1).riv",
    "public/omnifx_studio(2).riv",
    "public/omnifx_studio-2.riv",
    "src/é à/omnifx_studio copy 2.riv",
    "src/omnifx_studio - Copy (2).riv",
    "OMNI-FX Studio Pack/rive/omnifx_studio.riv",
  ])("is found at %s", async (path) => {
    const app = makeApp({ [path]: A, "packs/core/omnifx_core.riv": B });
    const source = await findPack("studio", { cwd: app.dir });
    expect(source).toMatchObject({
      name: "studio",
      riv: { label: path, bytes: A },
      paths: [app.path(path)],
    });
    expect(source.fileName).toMatch(/^(omnifx_)?studio\.riv$/i);
  });

  it.each(["Studio", "omnifx_studio", "OMNIFX_STUDIO"])("may be asked for as %s", async (spec) => {
    expect((await find({ "omnifx_studio.riv": A }, spec)).name).toBe("studio");
  });

  it.each(["node_modules/x", "src/node_modules", "dist", "public/build", "src/.cache", "test"])(
    "is not looked for in %s",
    (folder) => expect(find({ [`${folder}/omnifx_studio.riv`]: A })).rejects.toThrow(PackNotFound),
  );

  it("says where it looked, what is there, and how to try a sample", async () => {
    await expect(find({ "packs/omnifx_core.riv": A })).rejects.toThrow(
      /packs\/, assets\/, public\/, src\/ or the root.*are: core\..*--sample/,
    );
  });

  it("takes a renamed file from the pack's folder, but never another pack", async () => {
    expect((await find({ "packs/studio/icons.riv": A })).riv.label).toBe("packs/studio/icons.riv");
    await expect(find({ "packs/studio/omnifx_core.riv": A })).rejects.toThrow(PackNotFound);
    await expect(find({ "studio/omnifx_core.riv": A })).rejects.toThrow(PackNotFound);
    await expect(find({ "core/ui/spinner.riv": A }, "core")).rejects.toThrow(PackNotFound);
  });

  it("takes identical copies as one, with the naming file that can be edited", async () => {
    const source = await find({
      "packs/omnifx_studio.zip": zip({ "omnifx_studio.riv": A, "NAMING.md": "zipped" }),
      "public/omnifx_studio.riv": A,
      "src/omnifx_studio.riv": A,
      "src/Naming.MD": "loose",
    });
    expect(labels(source)).toEqual(["src/omnifx_studio.riv", "src/Naming.MD"]);
  });

  it("lists different files", async () => {
    await expect(
      find({ "omnifx_studio (1).riv": B, "packs/omnifx_studio.riv": A }),
    ).rejects.toThrow(
      "Different files match this pack: packs/omnifx_studio.riv, omnifx_studio (1).riv.",
    );
  });

  it("counts a copy only when nothing else matches", async () => {
    const app = makeApp({ "public/omnifx_studio.riv": B });
    const options = { cwd: app.dir, copies: [app.path("public")] };
    expect((await findPack("studio", options)).riv.bytes).toEqual(B);
    app.write({ "src/omnifx_studio.riv": A });
    expect((await findPack("studio", options)).riv.bytes).toEqual(A);
  });

  it("follows links, and survives a loop", async () => {
    const app = makeApp({ "vendor/omnifx_studio.riv": A, "src/a.js": "" });
    fs.symlinkSync(app.path("vendor"), app.path("src/icons"), "junction");
    fs.symlinkSync(app.path("src"), app.path("vendor/back"), "junction");
    expect((await findPack("studio", { cwd: app.dir })).riv.label).toBe(
      "src/icons/omnifx_studio.riv",
    );
  });

  it("takes a sample only when asked to, and then nothing else", async () => {
    await expect(find({})).rejects.toThrow(PackNotFound);
    const sample = await find({ "omnifx_studio.riv": A }, "studio", { sample: true });
    expect(labels(sample)).toEqual([
      expect.stringMatching(/packs\/studio\/omnifx_studio.riv$/),
      expect.stringMatching(/packs\/studio\/NAMING.md$/),
    ]);
    await expect(find({ "omnifx_pro.riv": A }, "pro", { sample: true })).rejects.toThrow(
      /one of core, creator/,
    );
  });
});

describe("a pack by path", () => {
  const files = {
    "vendor/x/omnifx_core.riv": A,
    "vendor/x/naming.md": "n",
    "vendor/x/demo.riv": B,
  };

  it.each(["vendor", "./vendor/x/", "vendor/x/omnifx_core.riv", "vendor\\x"])(
    "is found as %s",
    async (spec) => {
      expect(labels(await find(files, spec))).toEqual([
        "vendor/x/omnifx_core.riv",
        "vendor/x/naming.md",
      ]);
    },
  );

  it.each(["./gone", "gone.riv", "gone.zip", "./empty", "empty/a.txt/b"])(
    "is missing at %s",
    async (spec) => {
      const error = await find({ "empty/a.txt": "" }, spec).catch((thrown) => thrown);
      expect(error).toBeInstanceOf(PackNotFound);
      expect(error.message).toContain("--sample");
    },
  );

  it("does not choose among the packs of a folder", async () => {
    const both = { "OMNI FX Studio/omnifx_core.riv": A, "OMNI FX Studio/omnifx_studio.riv": B };
    await expect(find(both, "./OMNI FX Studio")).rejects.toThrow(/Different files/);
  });

  it("refuses a file past the limit without reading it", async () => {
    const app = makeApp({ "big.riv": A });
    fs.truncateSync(app.path("big.riv"), LIMITS.rivBytes + 1);
    await expect(findPack("big.riv", { cwd: app.dir })).rejects.toThrow(/129 MB.*limit.*128 MB/);
  });

  describeIf("mkfifo", which("mkfifo"), "that is a pipe", () => {
    it("is refused, not waited for", async () => {
      const app = makeApp();
      spawnSync("mkfifo", [app.path("omnifx_studio.riv")]);
      await expect(findPack("studio", { cwd: app.dir })).rejects.toThrow(/a pipe or a device/);
    });
  });
});

describe("a pack's naming file", () => {
  it.each([
    [
      "its own before the folder's",
      ["packs/NAMING.md", "packs/studio.naming.md"],
      "packs",
      "packs/studio.naming.md",
    ],
    [
      "one above, in the pack's folder",
      ["packs/studio/NAMING.md"],
      "packs/studio/rive",
      "packs/studio/NAMING.md",
    ],
    [
      "one among the pack's documents",
      ["studio/docs/NAMING.md"],
      "studio/rive",
      "studio/docs/NAMING.md",
    ],
    ["none of the app's", ["NAMING.md", "src/NAMING.md"], "public", undefined],
    [
      "none of another pack's",
      ["packs/core/NAMING.md", "packs/studio/core.NAMING.md"],
      "packs/studio",
      undefined,
    ],
  ])("is %s", async (_, namings, folder, want) => {
    const files = Object.fromEntries(namings.map((path) => [path, "x"]));
    const source = await find({ ...files, [`${folder}/omnifx_studio.riv`]: A });
    expect(source.naming?.label).toBe(want);
  });

  it("is the one that is asked for", async () => {
    const files = { "omnifx_studio.riv": A, "NAMING.md": "x", "mine.txt": "y" };
    expect((await find(files, "studio", { naming: "mine.txt" })).naming.label).toBe("mine.txt");
    const error = await find(files, "studio", { naming: "gone.md" }).catch((thrown) => thrown);
    expect(error.message).toMatch(/^gone.md: There is no such file/);
    expect(error).not.toBeInstanceOf(PackNotFound);
  });
});

describe("the naming file of a .riv that is given by path", () => {
  it.each([
    ["OMNI-FX Studio/rive", "OMNI-FX Studio/docs/NAMING.md", true],
    ["studio/rive", "studio/NAMING.md", true],
    ["studio", "studio/docs/NAMING.md", true],
    ["assets/rive", "assets/NAMING.md", false],
  ])("in %s, with %s", async (folder, naming, isUsed) => {
    const path = `${folder}/omnifx_studio.riv`;
    const source = await find({ [path]: A, [naming]: "x" }, path);
    expect(labels(source)).toEqual([path, isUsed ? naming : undefined]);
  });

  it("is not that of an app with the pack's name", async () => {
    const app = makeApp({ "studio/public/omnifx_studio.riv": A, "studio/docs/NAMING.md": "x" });
    const source = await findPack("public/omnifx_studio.riv", { cwd: `${app.dir}/studio` });
    expect(source.naming).toBeUndefined();
  });
});
