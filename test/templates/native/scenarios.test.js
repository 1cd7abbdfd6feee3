import { describe, expect, it } from "vitest";
import { buildNaming } from "../../fixtures/index.js";
import { makeApp } from "../../support/app.js";
import { describeShared } from "../../support/tools.js";
import { generate, replayedPacks, VARIED } from "./corpus.js";
import { recordAll } from "./scenarios.js";

async function check(pack) {
  const bytes = replayedPacks()[pack];
  const app = makeApp({ [`${pack}.riv`]: bytes, "varied.NAMING.md": buildNaming(VARIED) });
  generate(app, "--pack", `${pack}.riv`, "--target", "web");
  for (const { name, observes, ends, outcome } of await recordAll(
    bytes,
    app.path("generated", pack),
  )) {
    expect(outcome, `${name}, observing: ${observes}`).toEqual({ shown: ends, morphing: false });
  }
}

describe("the scenario table, with the TypeScript controller on the Rive runtime", () => {
  it.each(["starter", "brisk", "varied"])("ends on the last icon asked for: %s", check);
});

describeShared("the scenario table, on the real Starter pack", () => {
  it("ends on the last icon asked for", () => check("real"));
});
