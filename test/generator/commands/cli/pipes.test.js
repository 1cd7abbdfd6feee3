import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { text } from "node:stream/consumers";
import { expect, it } from "vitest";
import { awkward, unknownProperty } from "../../../fixtures/index.js";
import { cli, makeApp } from "../../../support/app.js";
import { describeIf } from "../../../support/tools.js";

const start = (app, args) => spawn(process.execPath, [cli, ...args], { cwd: app.dir });

it.each([
  ["a breaking diff", ["diff", "core", "starter", "--sample"], 1],
  ["a bad file after a good one", ["inspect", "a.riv", "gone.riv"], 1],
  ["a run that only warns", ["--riv", "a.riv"], 0],
  ["bad usage", ["--nope"], 2],
  ["--watch, which stops", ["--riv", "a.riv", "--watch"], 0],
])("keeps its exit status when nobody reads: %s", async (_, args, wanted) => {
  const child = start(makeApp({ "a.riv": unknownProperty() }), args);
  child.stdout.destroy();
  child.stderr.destroy();
  expect((await once(child, "exit"))[0]).toBe(wanted);
});

it("gives a pipe all of an output that is larger than its buffer", async () => {
  const files = Array(40).fill("a.riv");
  const child = start(makeApp({ "a.riv": awkward() }), ["inspect", "--json", ...files]);
  const [output] = await Promise.all([text(child.stdout), text(child.stderr)]);
  expect(output.length).toBeGreaterThan(1 << 20);
  expect(output.trim().split("\n").map(JSON.parse)).toHaveLength(40);
});

describeIf("/dev/full", fs.existsSync("/dev/full"), "a full disk under standard output", () => {
  it("is an error that says so", () => {
    const full = fs.openSync("/dev/full", "w");
    const { status, stderr } = spawnSync(process.execPath, [cli, "inspect", "core", "--sample"], {
      cwd: makeApp().dir,
      stdio: ["ignore", full, "pipe"],
      encoding: "utf8",
    });
    fs.closeSync(full);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: Standard output.*ENOSPC/)]);
  });
});
