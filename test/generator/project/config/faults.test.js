import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { InputError, UsageError } from "../../../../generator/base/problems.js";
import { resolveJobs } from "../../../../generator/project/config/jobs.js";
import { makeApp } from "../../../support/app.js";
import { CONFIG } from "./support.js";

async function errorOf(files, options) {
  const error = await resolveJobs({ cwd: makeApp(files).dir, ...options }).catch((each) => each);
  expect(error).toBeInstanceOf(InputError);
  expect(error.problem.mend).not.toBe("");
  return error.message;
}

describe("a near name", () => {
  it.each([
    ["targets", "target"],
    ["outDir", "out"],
    ["output", "out"],
    ["copy-to", "copyTo"],
    ["if_present", "ifPresent"],
    ["Runtime", "runtime"],
    ["tagret", "target"],
    ["renames", "rename"],
    ["framework", "target"],
  ])("suggests the setting for %s, at each depth", async (key, meant) => {
    const mend = `is not a known setting. Did you mean "${meant}"?`;
    expect(await errorOf({ [CONFIG]: { [key]: 1 } })).toBe(`${CONFIG}:2: "${key}" ${mend}`);
    expect(await errorOf({ [CONFIG]: { files: ["a", { riv: "b", [key]: 1 }] } })).toBe(
      `${CONFIG}:6: "files[1].${key}" ${mend}`,
    );
    expect(await errorOf({ "package.json": { name: "a", omnifx: { [key]: 1 } } })).toBe(
      `package.json:4: "omnifx.${key}" ${mend}`,
    );
  });

  it.each([
    [{ pack: "core" }, "packs"],
    [{ riv: ["a.riv"] }, "files"],
    [{ schema: "a" }, "$schema"],
    [{ packs: [{ name: "core" }] }, "pack"],
    [{ files: [{ path: "a.riv" }] }, "riv"],
    [{ packs: ["core"], target: "web, Reakt" }, "react"],
    [{ packs: ["core"], target: ["reactNative"] }, "react-native"],
    [{ packs: [{ pack: "core", target: ["web", "android"] }] }, "kotlin"],
    [{ packs: ["core"], target: "ｖｕｅ" }, "vue"],
    [{ runtime: "@rive-app/webgl2" }, "webgl2"],
    [{ importExtension: ".js" }, "js"],
  ])("%j means %s", async (config, meant) => {
    expect(await errorOf({ [CONFIG]: config })).toContain(`Did you mean "${meant}"?`);
  });
});

describe("a faulty config", () => {
  it.each([
    ["", /json: This file is empty/],
    ["{}", /json: It names no pack/],
    ['["core"]', /:1: A config takes an object, not a list/],
    ["null", /:1: A config takes an object, not null/],
    ['{\n"zebra": 1 }', /:2: "zebra" is not a known setting. Remove it, or use one of: packs, /],
    ['{\n"__proto__": { "packs": ["core"] } }', /:2: "__proto__" is not a known/],
    ['{\n"constructor": 1, }', /:2: "constructor" is not a known/],
    ['{\n"watch": true }', /:2: "watch" is a command-line flag.*pass --watch/],
    ['{\n"packs": "core" }', /:2: "packs" takes a list, not "core". Write it as \["core"\]/],
    ['{ "packs": [\n"core",\n7] }', /:3: "packs\[1\]" takes a pack's name or path, not 7/],
    ['{ "packs": [\n{ "out": "a" }] }', /:2: "packs\[0\]" has no "pack"/],
    ['{\n"js": "true" }', /:2: "js" takes true or false, not "true"/],
    ['{\n"out": " " }', /:2: "out" takes the path of a folder/],
    ['{\n"target": [] }', /:2: "target" takes at least one target/],
    ['{ "packs": [{ "pack": "a", "target": ["web",\n"go"] }] }', /:2: "packs\[0\].target\[1\]"/],
    ['{\n"namespace": "a-b" }', /:2: "namespace" takes a dotted name/],
    ['{ "rename": {\n"Pulm": "Plum" } }', /:2: "rename.Pulm" takes an object.*"BackgroundStyle"/],
    ['{ "rename": { "Icon": {\n"Home": 1 } } }', /:2: "rename.Icon.Home" takes a new name/],
    ['{ "out": "a",\n"out": "b" }', /:2: "out" is set twice/],
    ['{\n"out": "src\\omnifx" }', /:2: .*forward slashes/],
    ['{\n"out": "src\\types" }', /:2: .*forward slashes/],
    ['{ "js": true\n"out": "a" }', /:2: A comma or a bracket is missing/],
    ["{\n'out': 'a' }", /:2: .*straight double quotes/],
    ["{\n“out”: “a” }", /:2: .*straight double quotes/],
    ['{\n"js": True }', /:2: .*lower case/],
    ["{\n# note\n}", /:2: .*Begin a comment with/],
    ['{\n"packs": ["core"]\n', /:2: The file ends too soon/],
    ["```json\n{}\n```", /:1: .*Markdown fence/],
    ["export default {}", /:1: .*not a script/],
    ["{}\n{}", /:2: Text follows the end/],
    ["{\n<<<<<<< HEAD\n}", /:2: .*unresolved merge conflict/],
    [Buffer.from('{ // é\n"out": "é" }', "latin1"), /:2: This line is not UTF-8/],
    [Buffer.from([1, 0, 0, 0, 0, 3, 9]), /json: This .*text/],
  ])("%j", async (content, message) => {
    expect(await errorOf({ [CONFIG]: content })).toMatch(message);
  });

  it("is refused when it is too deep or too large", async () => {
    expect(await errorOf({ [CONFIG]: "[".repeat(200_000) })).toMatch(/nested too deeply/);
    expect(await errorOf({ [CONFIG]: " ".repeat(2_000_000) })).toMatch(/the limit is 1 MB/);
  });

  it("is refused when there are two, or when the named one is none", async () => {
    const files = { [CONFIG]: {}, "package.json": { omnifx: {} }, "a/package.json": {} };
    expect(await errorOf(files)).toMatch(/key of package.json is a config too. Keep one/);
    expect(await errorOf(files, { config: "b.json" })).toMatch(/^b.json: There is no such file/);
    expect(await errorOf(files, { config: "a" })).toMatch(/^a: This is not a file/);
    expect(await errorOf(files, { config: "a/package.json" })).toMatch(/has no "omnifx" key/);
  });

  it("gives jobs or a clear error, however it is altered", async () => {
    const app = makeApp();
    const text = JSON.stringify({ packs: ["a", { pack: "b", rename: { Icon: { 1: "C" } } }] });
    const edit = fc.tuple(fc.nat(text.length), fc.nat(6), fc.constantFrom(...'{}[]",:/*\\\n0 '));
    const property = fc.asyncProperty(fc.array(edit, { maxLength: 3 }), async (edits) => {
      const apply = (was, [at, cut, put]) => was.slice(0, at) + put + was.slice(at + cut);
      app.write({ [CONFIG]: edits.reduce(apply, text) });
      const result = await resolveJobs({ cwd: app.dir }).catch((error) => error);
      return Array.isArray(result) || result instanceof InputError;
    });
    await fc.assert(property, { seed: 6, numRuns: 400 });
  });
});

describe("the options of a plain JavaScript caller", () => {
  it.each([
    [null, /must be an object/],
    ["studio", /must be an object/],
    [{ packs: ["core"] }, /"packs" is not a known setting. Did you mean "pack"\?/],
    [{ pack: ["core", 3] }, /The option "pack\[1\]" takes a pack's name or path, not 3/],
    [{ pack: "core", check: "yes" }, /"check" takes true or false/],
    [{ pack: "core", cwd: null }, /"cwd" takes the path of a folder, not null/],
    [{ pack: "core", config: true }, /"config" takes the path of a file/],
    [{ pack: "core", rename: new Map() }, /"rename" takes an object/],
    [{ pack: "core", target: "veu" }, /Did you mean "vue"\?/],
  ])("refuses %j", async (options, message) => {
    const error = await resolveJobs(options).catch((each) => each);
    expect(error).toBeInstanceOf(UsageError);
    expect(error.message).toMatch(message);
  });
});
