// The package as users get it, installed by npm itself.
import fs from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, it } from "vitest";
import { packFiles } from "../generator/project/config/support.js";
import { makeApp } from "../support/app.js";
import { tarball } from "../support/packed.js";
import { describeShared, describeWith, realStarter, root, which } from "../support/tools.js";
import { attempt, ourLines, QUICK, run } from "./support.js";

/** A repository of the working tree's files, so that what is not yet committed is tested too. */
function gitUrl() {
  const repository = makeApp();
  const git = (...args) => run(repository, ".", "git", ...args);
  git("init", "--quiet");
  const tree = `--work-tree=${root}`;
  const names = git(tree, "ls-files", "-z", "--others", "--exclude-standard").split("\0");
  for (const name of names.filter((each) => each && !each.endsWith("/"))) {
    fs.mkdirSync(dirname(repository.path(name)), { recursive: true });
    fs.copyFileSync(join(root, name), repository.path(name));
  }
  git("add", "--all");
  const author = ["user.name=Test", "user.email=test@example.com", "commit.gpgsign=false"];
  git(...author.flatMap((setting) => ["-c", setting]), "commit", "--quiet", "--message", "Tree");
  return `git+${pathToFileURL(repository.dir)}`;
}

function installed(source, more = () => {}) {
  let app;
  let log;
  const npx = (...args) => run(app, ".", "npx", "--no", "--", "omnifx-codegen", ...args);

  beforeAll(() => {
    app = makeApp({
      ...packFiles("core"),
      "package.json": {
        private: true,
        scripts: { postinstall: "omnifx-codegen --pack core" },
        devDependencies: { "omnifx-codegen": source() },
      },
    });
    log = run(app, ".", "npm", "install", ...QUICK, "--strict-allow-scripts");
  });

  it("runs as the app's postinstall, in one line", () => {
    expect(ourLines(log)).toEqual([expect.stringMatching(/core .* → generated\/core: .*written/)]);
    expect(app.read("generated/core/index.ts")).toContain("Menu: 2");
    expect(app.has("generated/core/web.ts")).toBe(true);
  });

  it("brings its samples, templates, schema and dependencies", () => {
    npx("--pack", "studio", "--sample", "--js", "--format");
    const script = 'import("./generated/studio/index.js").then((m) => console.log(m.Icon.Menu))';
    app.write({ "generated/package.json": { type: "module" } });
    expect(run(app, ".", "node", "-e", script)).toBe("2\n");
    const schema = 'require("omnifx-codegen/schema.json").type';
    expect(run(app, ".", "node", "-p", schema)).toBe("object\n");
  });

  it.each([
    ["main.mjs", 'import { generate, InputError } from "omnifx-codegen";'],
    ["main.cjs", 'const { generate, InputError } = require("omnifx-codegen");'],
  ])("gives the library to %s", (file, head) => {
    app.write({
      [file]: `${head}
        generate({ pack: "core", out: "${file}.out" })
          .then(({ outputs }) => console.log(outputs[0].directory))
          .then(() => generate({ pack: "creator" }))
          .catch((error) => console.log(error instanceof InputError));`,
    });
    expect(run(app, ".", "node", file)).toBe(`${file}.out/core\ntrue\n`);
  });

  more(() => app, npx);
}

describe("installed from a tarball", () =>
  installed(
    () => `file:${tarball()}`,
    (getApp, npx) => {
      it("sets an app up with init, and keeps the output of a checkout without the pack", () => {
        const app = getApp();
        const manifest = JSON.parse(app.read("package.json"));
        app.write({ "package.json": { ...manifest, scripts: {} } });
        npx("init", "--if-present", "--out", "icons");
        const before = app.list("icons").map((name) => app.read(`icons/${name}`));
        fs.rmSync(app.path("assets"), { recursive: true });

        expect(ourLines(run(app, ".", "npm", "install", ...QUICK))).toEqual([
          "omnifx-codegen: core not found, so the earlier output is kept.",
        ]);
        expect(app.list("icons").map((name) => app.read(`icons/${name}`))).toEqual(before);
        expect(npx("--check", "--if-present")).toContain("core not found");
        const without = attempt(app, ".", "npx", "--no", "omnifx-codegen");
        expect([without.status, without.output]).toEqual([1, expect.stringMatching(/No pack/)]);

        // A pack that is there and cannot be read is no missing pack.
        app.write({ "assets/omnifx_core.riv": "version https://git-lfs.github.com/spec/v1\n" });
        const broken = attempt(app, ".", "npm", "install", ...QUICK);
        expect([broken.status, broken.output]).toEqual([1, expect.stringMatching(/LFS/)]);
      });

      describeShared("on the real Starter pack", () => {
        it("generates", () => {
          getApp().write(packFiles("starter", "packs", realStarter));
          expect(npx("--no-config", "--pack", "starter")).toContain("starter (7 icons)");
        });
      });
    },
  ));

describeWith("git", which("git", "git.exe"), "installed from a git URL", () => installed(gitUrl));
