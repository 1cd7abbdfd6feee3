import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { cli } from "../support/app.js";
import { root } from "../support/tools.js";

it("has current output for the sample packs; `npm run generate` rewrites it", () => {
  const packs = readdirSync(join(root, "packs")).filter((name) => name !== "build");
  const args = [cli, "--check", "--strict", ...packs.flatMap((name) => ["--pack", name])];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" });
  expect([stderr, status]).toEqual(["", 0]);
  expect(readdirSync(join(root, "generated"))).toEqual(["_runtime", ...packs]);
});
