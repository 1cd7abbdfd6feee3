import fs from "node:fs";
import { afterEach, describe, expect, it, vi } from "vitest";
import { applyPlan } from "../../../../generator/output/write/apply.js";
import {
  isTemporary,
  removeAbandoned,
  retryWhileBusy,
} from "../../../../generator/output/write/atomic.js";
import { MANIFEST, printManifest } from "../../../../generator/output/write/manifest.js";
import { emptyPlan } from "../../../../generator/output/write/plan.js";
import { outputWith } from "./folder.js";

afterEach(() => vi.restoreAllMocks());

const systemError = (code) => Object.assign(new Error(code), { code });

/** Writes and removes files in an output that holds `files`, and gives what it then holds. */
function apply(files, { writes = {}, leftovers = [], key, fail }) {
  const { app, folder } = outputWith(files);
  const plan = {
    ...emptyPlan(),
    writes: Object.entries(writes).map(([path, content]) => ({ ...folder.locate(path), content })),
    leftovers: leftovers.map((path) => folder.locate(path)),
  };
  if (fail) {
    const real = fs[fail.call];
    let calls = 0;
    vi.spyOn(fs, fail.call).mockImplementation((...args) => {
      if (++calls === fail.at) throw systemError("ENOSPC");
      return real(...args);
    });
  }
  const run = () => applyPlan(folder, plan, key && { ...folder.manifest, key });
  if (fail) expect(run).toThrow(/^out\/pack\/.*The disk is full/);
  else run();
  const texts = app.list("out").map((path) => [path.replace("pack/", ""), app.read(`out/${path}`)]);
  return { app, files: Object.fromEntries(texts) };
}

describe("a plan", () => {
  const before = { "a.ts": "old", "gone/deep/b.ts": "old", "gone/mine.md": "mine" };
  const change = {
    writes: { "a.ts": "new", "new/deep/c.ts": "new" },
    leftovers: ["gone/deep/b.ts", "already-gone.ts"],
    key: "k",
  };

  it("writes, and removes left-over files with the folders that they leave empty", () => {
    const { app, files } = apply(before, change);
    expect(files).toEqual({
      ...change.writes,
      "gone/mine.md": "mine",
      [MANIFEST]: expect.stringContaining('"key": "k"'),
    });
    expect(app.has("out/pack/gone/deep")).toBe(false);
  });

  it("removes an empty output folder, but not `out`", () => {
    const { app } = apply({ "a/b.ts": "" }, { leftovers: ["a/b.ts"] });
    expect(fs.readdirSync(app.path("out"))).toEqual([]);
  });

  it.each(["writeFileSync", "renameSync"].flatMap((call) => [1, 2, 3].map((at) => ({ call, at }))))(
    "changes no file if call $at of $call fails",
    (fail) => expect(apply(before, { ...change, fail }).files).toEqual(before),
  );

  it("moves the manifest in last, from a name that a later run can clear", () => {
    const { mock } = vi.spyOn(fs, "renameSync");
    apply(before, change);
    const names = mock.calls.map((paths) => paths.map((path) => path.split(/[\\/]/).at(-1)));
    expect(names.map(([from, to]) => [isTemporary(from), to])).toEqual(
      ["a.ts", "c.ts", MANIFEST].map((name) => [true, name]),
    );
  });
});

describe("the manifest", () => {
  const manifest = (key, indent) =>
    printManifest({ ...outputWith().folder.manifest, key }, "", indent);
  const index = (indent) => `a = {\n${indent}b\n}`;

  it.each([
    ["keeps its layout while it is the same", "old", {}, {}, "\t"],
    ["takes that of index.js", "new", { "index.js": index(" ") }, { "a.ts": index("\t") }, " "],
    ["or of a new index", "new", { "index.ts": index(" ") }, { "index.ts": index("   ") }, "   "],
  ])("%s", (_, key, present, writes, indent) => {
    const { files } = apply({ ...present, [MANIFEST]: manifest("old", "\t") }, { writes, key });
    expect(files[MANIFEST]).toBe(manifest(key, indent));
  });
});

describe("temporary files", () => {
  const staged = (pid) => `.omnifx-${pid}-a1.tmp`;
  const NO_PROCESS = 2 ** 31 - 1;
  const abandoned = [staged(NO_PROCESS), staged(process.pid)];
  const kept = [staged(process.ppid), `a${abandoned[0]}`, `${abandoned[0]}.txt`, "a.tmp"].sort();
  const files = Object.fromEntries([...abandoned, ...kept].map((name) => [name, ""]));

  it("of a run that has died are cleared from an output", () => {
    expect(Object.keys(apply(files, {}).files)).toEqual(kept);
  });

  it("and from the folder of a copy", () => {
    const { app } = outputWith(files);
    for (const folder of ["out/pack", "missing"]) removeAbandoned(app.path(folder));
    expect(app.list("out/pack")).toEqual(kept);
  });

  it("of another user's run are kept", () => {
    vi.spyOn(process, "kill").mockImplementation(() => {
      throw systemError("EPERM");
    });
    expect(apply({ [abandoned[0]]: "" }, {}).files).toEqual({ [abandoned[0]]: "" });
  });
});

it.each([
  ["EPERM", 9],
  ["EBUSY", 9],
  ["EACCES", 9],
  ["ENOSPC", 1],
])("a call that fails with %s is tried %i times", (code, tries) => {
  const wait = vi.spyOn(Atomics, "wait").mockReturnValue("timed-out");
  const work = vi.fn(() => {
    throw systemError(code);
  });
  expect(() => retryWhileBusy(work)).toThrow(code);
  expect([work.mock.calls.length, wait.mock.calls.length]).toEqual([tries, tries - 1]);
});
