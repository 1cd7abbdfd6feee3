// Follows the manual's recipe for CI, in a clone of an app's repository.
import fs from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { packFiles } from "../generator/project/config/support.js";
import { makeApp } from "../support/app.js";
import { tarball } from "../support/packed.js";
import { describeWith, root, which } from "../support/tools.js";
import { attempt, QUICK, run } from "./support.js";

const manual = fs.readFileSync(join(root, "docs/getting-started.md"), "utf8");
const [, recipe] = /^```sh\n(npm ci\n[^]*?)^```/m.exec(manual);

describeWith("git", which("git"), "The recipe for CI", () => {
  it("passes on current code, and fails on stale or uncommitted code", () => {
    const app = makeApp({
      ...packFiles("starter"),
      "package.json": { private: true, devDependencies: { "omnifx-codegen": `file:${tarball()}` } },
      ".gitignore": "node_modules\n",
      ".npmrc": QUICK.map((flag) =>
        flag.replace(/^--no-(.*)/, "$1=false").replace(/^--(.*)/, "$1=true"),
      ).join("\n"),
      "tsconfig.json": {},
      "src/main.ts": "",
    });
    const git = (...args) =>
      run(app, ".", "git", "-c", "user.name=Test", "-c", "user.email=test@example.com", ...args);
    function commitAndRunCi() {
      git("add", "--all");
      git("commit", "--quiet", "--message=Change");
      const clone = makeApp();
      git("clone", "--quiet", ".", clone.dir);
      return attempt(clone, ".", "sh", "-ec", recipe);
    }
    git("init", "--quiet");
    run(app, ".", "npm", "install");
    run(app, ".", "omnifx-codegen", "init");

    // An upgrade of the generator or of Rive changes the manifest's key, and nothing else.
    const manifest = "src/omnifx/starter/.omnifx-manifest.json";
    app.write({ [manifest]: app.read(manifest).replace(/"key": "\w+"/, '"key": "older"') });
    const current = commitAndRunCi();
    expect(current.status, current.output).toBe(0);

    const naming = app.read("assets/NAMING.md");
    app.write({ "assets/NAMING.md": naming.replace("Close", "Dismiss") });
    const stale = commitAndRunCi();
    expect([stale.status, stale.stdout]).toEqual([1, expect.stringContaining("starter/index.ts")]);

    fs.rmSync(app.write({ "assets/NAMING.md": naming }).path("src/omnifx/starter/web.ts"));
    const lacking = commitAndRunCi();
    expect([lacking.status, lacking.stdout]).toEqual([
      1,
      expect.stringContaining("starter/web.ts"),
    ]);
  });
});
