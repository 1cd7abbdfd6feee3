import { execFile, spawnSync } from "node:child_process";
import fs from "node:fs";
import { promisify } from "node:util";
import { describe, expect, it } from "vitest";
import { buildPack, everything } from "../../fixtures/index.js";
import { cli } from "../../support/app.js";
import { describeIf } from "../../support/tools.js";
import { expectRefusal, OUT, packApp } from "./app.js";

const FLAGS = ["--pack", "starter", "--copy-to", "public"];
const UPDATE = { "assets/omnifx_starter.riv": buildPack({ marker: false }) };

/** An app with earlier output and an updated pack, and what it holds before and after a run. */
function updatedApp() {
  const [app, twin] = [packApp(), packApp()].map((each) => {
    each.run(...FLAGS, "--target", "types");
    return each.write(UPDATE);
  });
  twin.run(...FLAGS);
  return { app, before: app.snapshot(), after: twin.snapshot() };
}

function runWithFault(app, FAULT) {
  const args = ["--import", new URL("fault.js", import.meta.url).href, cli, ...FLAGS];
  return spawnSync(process.execPath, args, {
    cwd: app.dir,
    encoding: "utf8",
    env: { ...process.env, FAULT },
  });
}

describe("an accident", () => {
  it.each(["writeFileSync 1", "writeFileSync 8", "renameSync 1", "renameSync 5", "renameSync 9"])(
    "such as a kill at %s leaves no half-written file, and the next run mends the rest",
    (moment) => {
      const { app, before, after } = updatedApp();
      expect(runWithFault(app, `${moment} kill`).status).not.toBe(0);
      for (const [name, text] of Object.entries(app.snapshot())) {
        if (!name.endsWith(".tmp")) expect([before[name], after[name]]).toContain(text);
      }
      expect(app.run(...FLAGS).stderr).toBe("");
      expect(app.snapshot()).toEqual(after);
    },
  );

  it.each([
    ["ENOSPC", /disk is full/],
    ["EROFS", /read-only/],
    ["EACCES", /Permission was denied/],
  ])("such as %s in mid-write changes nothing", (code, message) => {
    const { app, before } = updatedApp();
    expectRefusal(runWithFault(app, `writeFileSync 7 ${code}`), message);
    expect(app.snapshot()).toEqual(before);
  });

  it.each(["EPERM", "EBUSY"])(
    "such as a file that Windows holds for a moment (%s) is waited out",
    (code) => {
      const { app, after } = updatedApp();
      expect(runWithFault(app, `renameSync 3-6 ${code}`)).toMatchObject({ status: 0, stderr: "" });
      expect(app.snapshot()).toEqual(after);
    },
  );

  it("such as a file that stays held undoes the moves before it", () => {
    const { app, before } = updatedApp();
    expectRefusal(runWithFault(app, "renameSync 5-99 EBUSY"), /Another program holds the file/);
    expect(app.snapshot()).toEqual(before);
  });

  it("such as several runs at once ends as one run would", async () => {
    const { app, after } = updatedApp();
    const run = () => promisify(execFile)(process.execPath, [cli, ...FLAGS], { cwd: app.dir });
    const results = await Promise.all(Array.from({ length: 6 }, run));
    expect(results.map(({ stderr }) => stderr).join("")).toBe("");
    expect(app.snapshot()).toEqual(after);
  });
});

describe("on a disk that ignores letter case", () => {
  function run(app, ...args) {
    const preload = new URL("ignore-case.js", import.meta.url).href;
    return spawnSync(process.execPath, ["--import", preload, cli, ...args], {
      cwd: app.dir,
      encoding: "utf8",
    });
  }

  it("a file that was renamed in case keeps its output", () => {
    const app = packApp({ "art/Logo.riv": everything() });
    run(app, "--riv", "art", "--target", "flutter");
    const before = app.list("generated");
    fs.renameSync(app.path("art/Logo.riv"), app.path("art/logo.riv"));
    expect(run(app, "--riv", "art", "--target", "flutter")).toMatchObject({
      status: 0,
      stderr: "",
    });
    expect(app.list("generated")).toEqual(before);
  });

  it("a copy is known for one, however its folder is spelled", () => {
    const app = packApp({ "public/.keep": "" });
    run(app, "--pack", "starter", "--copy-to", "Public");
    expect(run(app.write(UPDATE), "--pack", "starter", "--copy-to", "Public")).toMatchObject({
      status: 0,
      stderr: "",
    });
    expect(fs.readFileSync(app.path("public/omnifx_starter.riv"))).toEqual(
      Buffer.from(Object.values(UPDATE)[0]),
    );
  });
});

describeIf("a POSIX system", process.platform !== "win32", "a real accident", () => {
  it("such as a file that the system cuts off changes nothing", () => {
    const { app, before } = updatedApp();
    const args = ["-c", 'ulimit -f 8; exec "$@"', "sh", process.execPath, cli, ...FLAGS];
    expectRefusal(
      spawnSync("sh", args, { cwd: app.dir, encoding: "utf8" }),
      /refused a file of this size/,
    );
    expect(app.snapshot()).toEqual(before);
  });

  it("such as a read-only folder changes nothing", async () => {
    const { app, before } = updatedApp();
    // Permissions do not bind root, so the run gives that up once it has warmed up in another folder.
    const script = `
      const { generate } = require(${JSON.stringify(cli.replace("cli.cjs", "index.cjs"))});
      generate({ pack: "assets", check: true }).catch(async () => {
        if (process.getuid() === 0) process.setuid(65534);
        await generate({ pack: "assets" }).catch((error) => console.log(error.message));
      });`;
    fs.chmodSync(app.dir, 0o755);
    fs.chmodSync(app.path(OUT), 0o555);
    const { stdout } = spawnSync(process.execPath, ["-e", script], {
      cwd: app.dir,
      encoding: "utf8",
    });
    fs.chmodSync(app.path(OUT), 0o755);
    expect(stdout).toMatch(/^generated\/starter\/index\.ts: Permission was denied/);
    expect(app.snapshot()).toEqual(before);
  });
});
