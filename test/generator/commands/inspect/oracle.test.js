import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import {
  awkward,
  buildFile,
  everything,
  recursive,
  widelyNested,
} from "../../../fixtures/index.js";
import { makeApp } from "../../../support/app.js";
import { openFile, sampleBytes } from "../../../support/runtime.js";
import { describeShared, shared } from "../../../support/tools.js";
import { listing, project, resolveAll } from "./oracle.js";

const parseLines = (text) => text.trim().split("\n").map(JSON.parse);

const assets = [7, 9, 7, 10, 7, 3].map((id) => ({ type: "image", name: "photo", id }));

describe("inspect, on the fixtures", () => {
  it.each([
    ["everything", everything(), 40],
    ["awkward", awkward(), 700],
    ["recursive", recursive(), 150],
    ["nested", widelyNested(3, 2), 90],
    ["repeated asset ids", buildFile({ assets, artboards: [{ name: "Main" }] }), 0],
    ["pack", sampleBytes("studio"), 0],
  ])("agrees with the runtime, which finds every path: %s", async (name, bytes, least) => {
    const inspected = JSON.parse(
      makeApp({ "a.riv": bytes }).run("inspect", "a.riv", "--json").stdout,
    );
    const expected = await listing(bytes);
    expect(project(inspected, expected)).toEqual(expected);
    const file = await openFile(bytes);
    const { count, lacking } = await resolveAll(file, inspected, name === "recursive");
    expect(lacking).toEqual([]);
    expect(count).toBeGreaterThanOrEqual(least);
  });
});

describeShared("inspect, on Rive's public files", () => {
  let expected, inspected;
  beforeAll(() => {
    expected = parseLines(readFileSync(join(shared, "riv/expected.jsonl"), "utf8"));
    for (const each of expected) each.file = join(shared, "riv", each.file);
    const { status, stdout } = makeApp().run(
      "inspect",
      "--json",
      ...expected.map(({ file }) => file),
    );
    expect(status).toBe(0);
    inspected = parseLines(stdout);
  });

  it("agrees with expected.jsonl", () => {
    expect(project(inspected, expected)).toEqual(expected);
  });

  it("lists only text runs and paths that the runtime finds", async () => {
    let total = 0;
    for (const each of inspected) {
      const { count, lacking } = await resolveAll(await openFile(readFileSync(each.file)), each);
      expect.soft(lacking, each.file).toEqual([]);
      total += count;
    }
    expect(total).toBeGreaterThan(500);
  });
});
