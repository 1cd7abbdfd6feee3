import fs from "node:fs";
import { relative } from "node:path";
import { describe, expect, it } from "vitest";
import { resolveJobs } from "../../../../generator/project/config/jobs.js";
import { makeApp } from "../../../support/app.js";
import { CONFIG } from "./support.js";

/** The jobs, flat, with each root relative to the app. */
async function jobsOf(files, { cwd = ".", ...options } = {}) {
  const app = makeApp(files);
  fs.mkdirSync(app.path(cwd), { recursive: true });
  const jobs = await resolveJobs({ cwd: app.path(cwd), ...options });
  return jobs.map(({ kind, spec, root, settings }) => ({
    [kind]: spec,
    root: relative(app.dir, root),
    ...settings,
  }));
}

describe("settings", () => {
  const config = {
    out: "src/omnifx",
    js: true,
    packs: ["core", { pack: "vendor/omnifx_studio.zip", out: "lib", target: "flutter" }],
    files: [{ riv: "art", js: false }],
  };
  const studio = { root: "", out: "lib", js: true, target: "flutter" };
  const given = (options) => jobsOf({ [CONFIG]: config, "src/icons/a.riv": "" }, options);

  it("gives each entry those at the top, and its own over them", async () => {
    expect(await given()).toEqual([
      { pack: "core", root: "", out: "src/omnifx", js: true },
      { pack: "vendor/omnifx_studio.zip", ...studio },
      { file: "art", root: "", out: "src/omnifx", js: false },
    ]);
  });

  it("lets options win, but not undefined ones", async () => {
    const jobs = await given({ js: false, out: undefined });
    expect(jobs.map(({ js, out }) => [js, out])).toEqual([
      [false, "src/omnifx"],
      [false, "lib"],
      [false, "src/omnifx"],
    ]);
  });

  it.each([
    [{ pack: "Studio" }, { pack: "vendor/omnifx_studio.zip", ...studio }],
    [{ pack: "./new/omnifx_studio (1).riv" }, { pack: "./new/omnifx_studio (1).riv", ...studio }],
    [
      { pack: "studio", sample: true },
      { pack: "studio", sample: true, ...studio },
    ],
    [{ pack: "creator" }, { pack: "creator", root: "", out: "src/omnifx", js: true }],
    [{ riv: "art/a.riv" }, { file: "art/a.riv", root: "", out: "src/omnifx", js: false }],
    [{ riv: "artful.riv" }, { file: "artful.riv", root: "", out: "src/omnifx", js: true }],
    [
      { pack: "core", config: false },
      { pack: "core", root: "" },
    ],
  ])("runs only what %j names, with the settings of its entry", async (options, job) => {
    expect(await given(options)).toEqual([job]);
  });

  it("reads the paths of options from the current folder", async () => {
    const options = { cwd: "src", pack: ["icons", "core"], riv: "../art", copyTo: "www" };
    const jobs = await given(options);
    expect(jobs.map((job) => [job.pack ?? job.file, job.root, job.copyTo, job.out])).toEqual([
      ["src/icons", "", "src/www", "src/omnifx"],
      ["core", "", "src/www", "src/omnifx"],
      ["art", "", "src/www", "src/omnifx"],
    ]);
  });

  it("runs every entry of a pack that is listed twice", async () => {
    const packs = ["core", { pack: "core", out: "ios" }, "studio"];
    const jobs = await jobsOf({ [CONFIG]: { packs } }, { pack: "core" });
    expect(jobs.map(({ out }) => out)).toEqual([undefined, "ios"]);
  });

  it("adds renames up, and keeps __proto__ as data", async () => {
    for (const comment of ["", "// loose"]) {
      const [{ rename }] = await jobsOf({
        [CONFIG]: `${comment}
          { "rename": { "Icon": { "1": "A", "2": "B" }, "__proto__": { "__proto__": "C" } },
            "packs": [{ "pack": "core", "rename": { "Icon": { "2": "D" } } }] }`,
      });
      expect(JSON.stringify(rename)).toBe(
        '{"Icon":{"1":"A","2":"D"},"__proto__":{"__proto__":"C"}}',
      );
    }
  });

  it("reads Windows paths on every system", async () => {
    const files = { [CONFIG]: { out: "src\\omnifx", files: ["art\\a.riv"] } };
    expect(await jobsOf(files)).toEqual([{ file: "art/a.riv", root: "", out: "src/omnifx" }]);
  });

  it("knows the targets that templates add", async () => {
    const config = { templates: "tpl", target: ["web", "elm"], packs: ["core"] };
    expect(await jobsOf({ [CONFIG]: config, "tpl/elm/Icon.elm.hbs": "" })).toHaveLength(1);
    await expect(jobsOf({ [CONFIG]: config, "tpl/go/icon.go.hbs": "" })).rejects.toThrow('"elm"');
  });
});

describe("finding the config", () => {
  const core = { packs: ["core"] };
  const rootOf = async (files, options) => (await jobsOf(files, options))[0].root;

  it("takes the nearest, in a file or in package.json", async () => {
    const files = { [CONFIG]: core, "app/package.json": { omnifx: core } };
    expect(await rootOf(files, { cwd: "app/src/deep" })).toBe("app");
    expect(await rootOf(files, { cwd: "other" })).toBe("");
  });

  it.each([
    ["another app", { "a/package.json": {} }, "a/src"],
    ["a repository", { "a/.git": "gitdir: elsewhere" }, "a/src"],
    ["node_modules", {}, "node_modules/a"],
  ])("does not look out of %s", async (_, files, cwd) => {
    await expect(jobsOf({ [CONFIG]: core, ...files }, { cwd })).rejects.toThrow(/init" writes one/);
  });

  it.each([{ "package.json": { workspaces: ["apps/*"] } }, { "pnpm-workspace.yaml": "" }])(
    "takes a workspace's config for the entries that it lists: %j",
    async (workspace) => {
      const files = { ...workspace, [CONFIG]: core, "apps/web/package.json": {} };
      expect(await rootOf(files, { cwd: "apps/web" })).toBe("");
      expect(await rootOf(files, { cwd: "apps/web", pack: "core" })).toBe("");
      expect(await rootOf(files, { cwd: "apps/web", pack: "studio" })).toMatch(/^apps.web$/);
    },
  );

  it("takes a named file over the nearest, with paths relative to it", async () => {
    const files = { [CONFIG]: "broken", "ci/a.jsonc": core, "b/package.json": { omnifx: core } };
    expect(await rootOf(files, { config: "ci/a.jsonc" })).toBe("ci");
    expect(await rootOf(files, { config: "b/package.json" })).toBe("b");
  });

  it.each(["{ broken", '{ "scripts": { "omnifx": "omnifx-codegen" } }'])(
    "passes over a package.json that holds no config: %s",
    async (manifest) => {
      expect(await rootOf({ "package.json": manifest, [CONFIG]: core })).toBe("");
    },
  );
});

describe("the ways that people write JSON", () => {
  const text = '{\n  "out": "généré // x",\n  "packs": ["core"]\n}\n';
  it.each([
    ["a byte-order mark", `\ufeff${text}`],
    ["UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["big-endian UTF-16 with no mark", Buffer.from(text, "utf16le").swap16()],
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["comments", `// Icons\n${text.replace("{", '{ /* "out": "no" */')}// end`],
    ["trailing commas", text.replace('"]', '",],')],
    ["no-break spaces", text.replaceAll("\n  ", "\n\u00a0\u00a0")],
  ])("reads %s", async (_, content) => {
    const jobs = await jobsOf({ [CONFIG]: content });
    expect(jobs).toEqual([{ pack: "core", root: "", out: "généré // x" }]);
  });
});
