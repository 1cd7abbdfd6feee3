import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { cli } from "../support/app.js";
import { root } from "../support/tools.js";

it("has current output for the Studio sample; `npm run generate` rewrites it", () => {
  const args = [cli, "--check", "--strict", "--pack", "studio"];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" });
  expect([stderr, status]).toEqual(["", 0]);
  expect(readdirSync(join(root, "generated"))).toEqual(["_runtime", "studio"]);
});
