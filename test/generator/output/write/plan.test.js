// Which files are ours to overwrite or remove.
import fs from "node:fs";
import { afterEach, describe, expect, it, vi } from "vitest";
import { hash } from "../../../../generator/base/hash.js";
import { MANIFEST } from "../../../../generator/output/write/manifest.js";
import {
  emptyPlan,
  planCopy,
  planLeftovers,
  planWrites,
} from "../../../../generator/output/write/plan.js";
import { listing, outputWith, signed, UNSIGNED } from "./folder.js";

afterEach(() => vi.restoreAllMocks());

/** What a step plans, in words, or the error that it stops with. */
function outcome(step) {
  const plan = emptyPlan();
  try {
    step(plan);
  } catch (error) {
    if (error.name !== "InputError") throw error;
    return error.message;
  }
  const { writes, ...others } = plan;
  const lists = Object.keys(others).filter((key) => others[key].length > 0);
  return [...writes.map(({ reason }) => reason), ...lists].join(", ") || "untouched";
}

const refusal = (path, flag = "--out") =>
  `${path}: omnifx-codegen did not write this, so it will not overwrite it. Move or delete it, or choose another folder with ${flag}.`;

const REFUSED = Symbol("refused");
const OURS = signed("a.ts");

// prettier-ignore
describe.each([
  // What the file is, its path, its text, the text that the manifest lists, then what happens to
  // it when it is generated again, and when it no longer is.
  ["ours", "a.ts", OURS, undefined, "stale", "leftovers"],
  ["ours, and edited", "a.ts", `${OURS}mine`, undefined, "stale, edited", "kept"],
  ["ours, listed and edited", "a.ts", `${OURS}mine`, OURS, "stale, edited", "kept"],
  ["a user's copy of ours", "b.ts", OURS, undefined, REFUSED, "untouched"],
  ["a user's edited copy of ours", "b.ts", `${OURS}mine`, undefined, REFUSED, "untouched"],
  ["a user's copy in place of ours", "b.ts", OURS, signed("b.ts"), REFUSED, "untouched"],
  ["a user's", "index.ts", "mine", undefined, REFUSED, "untouched"],
  ["a user's, and empty", "a.ts", "", undefined, REFUSED, "untouched"],
  ["a user's in place of ours", "a.ts", "mine", OURS, REFUSED, "untouched"],
  ["listed, and unable to have a header", "a.json", "1", "1", "stale", "leftovers"],
  ["the same, and edited", "a.json", "2", "1", "stale, edited", "kept"],
  ["the same, and not listed", "a.json", "1", undefined, REFUSED, "untouched"],
  ["the first release's", "a.ts", UNSIGNED, UNSIGNED, "stale", "leftovers"],
  ["the first release's, and edited", "a.ts", `${UNSIGNED}mine`, UNSIGNED, "stale, edited", "kept"],
  ...["index.ts", "react-file.tsx", "web.js", "vue.d.ts", "OmniIcon.svelte", "swift/A.swift"].map(
    (path) => [`the first release's unlisted ${path}`, path, UNSIGNED, undefined, "stale", "leftovers"],
  ),
  ...["my-web.ts", "web.ts.md", "MyOmniIcon.svelte", "OmniIcon.svelte.ts", "my/swift/A.swift"].map(
    (path) => [`a copy of the first release's at ${path}`, path, UNSIGNED, undefined, "stale", "untouched"],
  ),
])("a file that is %s", (_, path, text, listed, ifWanted, ifNot) => {
  it("is overwritten or removed only if it is ours", () => {
    const { folder } = outputWith({ [path]: text, ...(listed && listing({ [path]: listed })) });
    expect([
      outcome((plan) => planWrites(plan, folder, [{ path, text: "new" }])),
      outcome((plan) => planLeftovers(plan, folder, [])),
      outcome((plan) => planLeftovers(plan, folder, [path])),
    ]).toEqual([ifWanted === REFUSED ? refusal(`out/pack/${path}`) : ifWanted, ifNot, "untouched"]);
  });
});

it.each([
  ["is missing", {}, "missing"],
  ["is the same", { "a/b.ts": "1\n2\n" }, "untouched"],
  ["differs in line ends", { "a/b.ts": "1\r\n2\r\n" }, "untouched"],
  ["is a folder", { "a/b.ts/c": "" }, refusal("out/pack/a/b.ts")],
  ["lies below a file", { a: "" }, refusal("out/pack/a")],
])("a wanted file that %s", (_, files, want) => {
  const { folder } = outputWith(files);
  const wanted = [{ path: "a/b.ts", text: "1\n2\n" }];
  expect(outcome((plan) => planWrites(plan, folder, wanted))).toBe(want);
});

it("does not take a file that it cannot read for a missing one, nor read one that is the user's", () => {
  const { folder } = outputWith({ "film.mp4": "mine" });
  vi.spyOn(fs, "readFileSync").mockImplementation(() => {
    throw Object.assign(new Error("EACCES"), { code: "EACCES" });
  });
  expect([
    outcome((plan) => planWrites(plan, folder, [{ path: "film.mp4", text: "new" }])),
    outcome((plan) => planLeftovers(plan, folder, [])),
  ]).toEqual([expect.stringMatching(/^out\/pack\/film\.mp4: Permission was denied/), "untouched"]);
});

it("follows no link in an output folder, but `out` itself may be one", () => {
  const { app, folder } = outputWith({ "../../src/a.ts": signed("link/a.ts"), "notes.md": "" });
  const write = (path) => outcome((plan) => planWrites(plan, folder, [{ path, text: "new" }]));
  fs.renameSync(app.path("out"), app.path("real"));
  fs.symlinkSync(app.path("real"), app.path("out"), "junction");
  fs.symlinkSync(app.path("src"), app.path("out/pack/link"), "junction");
  expect(write("../_runtime/a.ts")).toBe("missing");
  expect(write("link/a.ts")).toBe(refusal("out/pack/link"));
  expect([folder.files, folder.read("link"), folder.read("notes.md/a")]).toEqual([
    ["notes.md"],
    undefined,
    undefined,
  ]);
});

it("looks for left-over files in no hidden folder", () => {
  const { folder } = outputWith({ ".a/a.ts": "", "node_modules/a.ts": "", "b/.a.ts": "" });
  expect([folder.files, outputWith().folder.files]).toEqual([["b/.a.ts"], []]);
});

describe("a copy of a .riv", () => {
  const copied = { [MANIFEST]: { copied: `${hash("oldest")} ${hash("old")}` } };
  const copyTo = (folder) => (plan) =>
    planCopy(plan, folder, { ...folder.locate("a.riv"), content: Buffer.from("new") }, "--copy-to");
  const refused = refusal("out/pack/a.riv", "--copy-to");

  it.each([
    [undefined, "missing"],
    ["new", "untouched"],
    ["old", "stale"],
    ["oldest", "stale"],
    ["mine", refused],
    ["", refused],
  ])("in place of %j", (text, want) => {
    const { folder } = outputWith({ ...copied, ...(text !== undefined && { "a.riv": text }) });
    expect(outcome(copyTo(folder))).toBe(want);
  });

  it("does not replace a link to something that is missing", () => {
    const { app, folder } = outputWith(copied);
    fs.symlinkSync(app.path("missing"), app.path("out/pack/a.riv"), "junction");
    expect(outcome(copyTo(folder))).toBe(refused);
  });

  it.each([
    ["_bundled/a.riv", "old", "leftovers"],
    ["_bundled/a.riv", "mine", "untouched"],
    ["a.riv", "old", "untouched"],
  ])("that is left at %s and holds %j", (path, text, want) => {
    const { folder } = outputWith({ ...copied, [path]: text });
    expect(outcome((plan) => planLeftovers(plan, folder, []))).toBe(want);
  });
});
