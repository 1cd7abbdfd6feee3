import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { buildNaming } from "../../fixtures/index.js";
import { generate, replayedPacks, VARIED } from "../native/corpus.js";
import { importPack, recordAll } from "../native/scenarios.js";
import { makeApp } from "../../support/app.js";
import { describeShared } from "../../support/tools.js";

async function check(name) {
  const bytes = replayedPacks()[name];
  const app = makeApp({ [`${name}.riv`]: bytes, "varied.NAMING.md": buildNaming(VARIED) });
  const flags = ["--pack", `${name}.riv`, "--target", "web"];
  generate(app, ...flags);
  generate(app, ...flags, "--out", "converted", "--convert-inputs", "--copy-to", "public");
  const folder = app.path("converted", name);
  const { pack } = await importPack(folder);
  expect(pack.viewModel).toBeDefined();

  const runs = await recordAll(readFileSync(app.path("public", pack.fileName)), folder);
  expect(runs.length).toBeGreaterThan(20);
  for (const { name: title, ends, outcome } of runs)
    expect(outcome, title).toEqual({ shown: ends, morphing: false });
  // A run that observes has each state in its script, so the twin enters them on the same frames.
  expect(runs).toEqual(await recordAll(bytes, app.path("generated", name)));
}

describe("the controller's scenarios on a converted pack", () => {
  it.each(["starter", "brisk", "varied"])("go as on the original: %s", check);
});

describeShared("the controller's scenarios on the converted Starter pack", () => {
  it("go as on the original", () => check("real"));
});
