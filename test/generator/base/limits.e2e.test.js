import { spawnSync } from "node:child_process";
import { truncateSync } from "node:fs";
import { zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { LIMITS } from "../../../generator/base/limits.js";
import { deeplyNested, widelyNested } from "../../fixtures/index.js";
import { expectRefusal } from "../output/app.js";
import { cli, makeApp } from "../../support/app.js";
import { sampleBytes } from "../../support/runtime.js";

const pack = sampleBytes("starter");
const MEMORY_CAP = 192;

/** The heap has a hard cap. Buffers lie outside it, so the run also reports those that it holds. */
function runCapped(app, ...args) {
  app.write({
    "buffers.cjs": 'process.on("exit", () => console.log(process.memoryUsage().arrayBuffers));',
  });
  const node = [`--max-old-space-size=${MEMORY_CAP}`, "--require", "./buffers.cjs"];
  const result = spawnSync(process.execPath, [...node, cli, ...args], {
    cwd: app.dir,
    encoding: "utf8",
  });
  expect(Number(result.stdout)).toBeLessThan(16 * 2 ** 20);
  expect(app.has("generated")).toBe(false);
  return result;
}

describe("under a memory cap, the command refuses", () => {
  it.each([
    ["omnifx_starter.riv", LIMITS.rivBytes, "omnifx_starter.riv"],
    ["NAMING.md", LIMITS.namingBytes, "omnifx_starter.riv"],
    ["omnifx_core.zip", LIMITS.zipBytes, "omnifx_core.zip"],
  ])("too large a %s", (name, limit, spec) => {
    const app = makeApp({ "omnifx_starter.riv": pack }).write({ [name]: "" });
    truncateSync(app.path(name), limit + 1);
    expectRefusal(runCapped(app, "--pack", spec), new RegExp(`${name}: .*limit`));
  });

  it("a zip that holds too large a pack", () => {
    const bomb = zipSync({ "omnifx_core.riv": new Uint8Array(LIMITS.rivBytes + 1) }, { level: 1 });
    expectRefusal(
      runCapped(makeApp({ "core.zip": bomb }), "--pack", "core.zip"),
      /core\.zip.*limit for a Rive file is 128 MB/,
    );
  });

  it.each([
    ["too deep a nesting", () => deeplyNested(5000), /levels deep/],
    ["too many paths", () => widelyNested(12, 10), /paths|names and text/],
    [
      "too many objects",
      () => Buffer.concat([pack, Buffer.alloc(2 * LIMITS.objects, Uint8Array.of(61, 0))]),
      /limit/,
    ],
  ])("%s", (_, bytes, cause) => {
    expectRefusal(runCapped(makeApp({ "file.riv": bytes() }), "--riv", "file.riv"), cause);
  });
});

it("refuses a zip whose packs are each within their limit, and unpack to too much together", () => {
  const half = new Uint8Array(LIMITS.unzippedBytes / 2 + 1);
  const bomb = zipSync({ "a/omnifx_core.riv": half, "b/omnifx_core.riv": half }, { level: 1 });
  expectRefusal(
    makeApp({ "core.zip": bomb }).run("--pack", "core.zip"),
    /core\.zip: It unpacks to more than the limit of 160 MB/,
  );
});
