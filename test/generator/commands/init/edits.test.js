import fs from "node:fs";
import { describe, expect, it } from "vitest";
import {
  applyEdits,
  ignoreInPrettier,
  ignorePreview,
  markForGit,
} from "../../../../generator/commands/init/edits.js";
import { withValue } from "../../../../generator/commands/init/json-edit.js";
import { addPostinstall, SCRIPT } from "../../../../generator/commands/init/postinstall.js";
import { makeApp } from "../../../support/app.js";
import { describeIf } from "../../../support/tools.js";

/** The file after two runs, of which the second must change nothing. */
function edited(name, before, edit) {
  const app = makeApp(before === undefined ? {} : { [name]: before });
  applyEdits(edit(app.dir, false));
  expect(edit(app.dir, false)).toEqual([]);
  return app.read(name);
}

describe("package.json", () => {
  const OURS = `"postinstall": ${JSON.stringify(SCRIPT)}`;
  it.each([
    ["{}\n", `{\n  "scripts": {\n    ${OURS}\n  }\n}\n`],
    ['{"name":"a"}', `{"name":"a","scripts": {${OURS}}}`],
    ['{\n    "a": [1,2.0]\n}', `{\n    "a": [1,2.0],\n    "scripts": {\n        ${OURS}\n    }\n}`],
    ['{\n  "scripts": {}\n}', `{\n  "scripts": {\n    ${OURS}\n  }\n}`],
    ['{\n  "scripts": { "a": "b" }\n}', `{\n  "scripts": { "a": "b", ${OURS} }\n}`],
    [
      '\ufeff{\r\n\t"scripts": {\r\n\t\t"a": "\\u00e9 é"\r\n\t}\r\n}\r\n',
      `\ufeff{\r\n\t"scripts": {\r\n\t\t"a": "\\u00e9 é",\r\n\t\t${OURS}\r\n\t}\r\n}\r\n`,
    ],
  ])("keeps the formatting of %j", (before, after) => {
    expect(edited("package.json", before, addPostinstall)).toBe(after);
  });

  it.each([
    [{ postinstall: "" }, SCRIPT],
    [{ postinstall: 'a "$&" && b' }, `${SCRIPT} && a "$&" && b`],
    [{ postinstall: "patch-package" }, `patch-package && ${SCRIPT}`],
    [{ postinstall: "husky || true" }, `husky || true && ${SCRIPT}`],
    [{ postinstall: "cd ios && pod install" }, `${SCRIPT} && cd ios && pod install`],
    [{ postinstall: "a # why" }, `${SCRIPT} && a # why`],
    [{ postinstall: "omnifx-codegen verify" }, `omnifx-codegen verify && ${SCRIPT}`],
    [{ postinstall: "npx omnifx-codegen --pack core" }, "npx omnifx-codegen --pack core"],
    [{ postinstall: "npm run a", a: "pnpm icons", icons: "omnifx-codegen" }, "npm run a"],
    [{ postinstall: "npm run a", a: "npm run a" }, `npm run a && ${SCRIPT}`],
    [{ prepare: "omnifx-codegen" }, undefined],
    [{ icons: "omnifx-codegen" }, SCRIPT],
    [{ postinstall: "a && omnifx-codegen" }, `a && ${SCRIPT}`],
    [{ postinstall: "omnifx-codegen --if-present && a" }, `${SCRIPT} -- --if-present && a`],
  ])("neither loses nor repeats a script: %j", (scripts, postinstall) => {
    const after = JSON.parse(edited("package.json", { scripts }, addPostinstall));
    expect(after).toEqual({ scripts: { ...scripts, postinstall } });
  });

  it.each([
    ["postinstall", SCRIPT, `${SCRIPT} -- --if-present`],
    ["postinstall", `${SCRIPT} -- --strict && a`, `${SCRIPT} -- --strict --if-present && a`],
    ["postinstall", "omnifx-codegen && a", `${SCRIPT} -- --if-present && a`],
    ["prepare", "npx omnifx-codegen --pack core", "npx omnifx-codegen --pack core --if-present"],
  ])("gets --if-present in the %s script %j", (name, before, after) => {
    const text = edited("package.json", { scripts: { [name]: before } }, (root) =>
      addPostinstall(root, true),
    );
    expect(JSON.parse(text).scripts).toEqual({ [name]: after });
  });

  it("gets a script with nothing in it that sh and Windows' cmd would read differently", () => {
    expect(SCRIPT).toMatch(/^node -e "[^"$`%^!\\]+"$/);
  });

  it.each([
    ['{\n"a": }', /package.json:2: /],
    ["", /package.json: This file is empty/],
    ['{ "scripts": [] }', /not an object of strings/],
    [Buffer.from("{}", "utf16le"), /not UTF-8/],
  ])("is refused when it is %j", (content, message) => {
    expect(() => addPostinstall(makeApp({ "package.json": content }).dir)).toThrow(message);
  });
});

describe(".gitattributes", () => {
  it.each([
    [undefined, "*.riv binary\n"],
    ["* text=auto", "* text=auto\n*.riv binary\n"],
    ["# *.riv binary\r\n", "# *.riv binary\r\n*.riv binary\r\n"],
    ["*.riv filter=lfs diff=lfs merge=lfs -text\n", "*.riv filter=lfs diff=lfs merge=lfs -text\n"],
  ])("marks Rive files once: %j", (before, after) => {
    expect(edited(".gitattributes", before, (root) => markForGit(root))).toBe(after);
  });
});

describe("a generated folder", () => {
  it.each([
    [undefined, expect.stringMatching(/^# Generated code.*\n\/src\/omnifx\/\n$/)],
    ["dist\r\n# src/omnifx", "dist\r\n# src/omnifx\r\n/src/omnifx/\r\n"],
    ["src/omni\n", "src/omni\n/src/omnifx/\n"],
    ["src/omnifx\n", "src/omnifx\n"],
    ["/src/**\n", "/src/**\n"],
  ])("is in .prettierignore once: %j", (before, after) => {
    const edit = (root) => ignoreInPrettier(root, [`${root}/src/omnifx`]);
    expect(edited(".prettierignore", before, edit)).toEqual(after);
  });

  it("keeps the mark that the user gave it in .gitattributes", () => {
    const before = "*.riv binary\nsrc/omnifx/** -linguist-generated\n";
    const edit = (root) => markForGit(root, [`${root}/src/omnifx`]);
    expect(edited(".gitattributes", before, edit)).toBe(before);
  });
});

describe("a setting in a config", () => {
  it.each([
    ['{\n\t"a": 1 // why\n}', '{\n\t"a": 1, // why\n\t"icons": ["Menu", 3]\n}'],
    ['{\n  "a": 1,\n}', '{\n  "a": 1,\n  "icons": ["Menu", 3],\n}'],
    ['{ /* c */ "icons": "Home", "a": 1 }', '{ /* c */ "icons": ["Menu", 3], "a": 1 }'],
  ])("keeps the rest of %j", (before, after) => {
    expect(withValue(before, "config", ["icons"], ["Menu", 3])).toBe(after);
  });
});

describe(".gitignore", () => {
  it.each([
    ["dist", "dist\nomnifx-preview.html\n"],
    ["/omnifx-preview.html\r\n", "/omnifx-preview.html\r\n"],
    ["!omnifx-preview.html\n", "!omnifx-preview.html\n"],
  ])("lists the preview page once: %j", (before, after) => {
    expect(edited(".gitignore", before, ignorePreview)).toBe(after);
  });

  it("is made only in a repository", () => {
    expect(ignorePreview(makeApp().dir)).toEqual([]);
    expect(ignorePreview(makeApp({ ".git/HEAD": "", "app/a": "" }).path("app"))).toHaveLength(1);
  });
});

describeIf("POSIX files", process.platform !== "win32", "an edited file", () => {
  it("stays a link, with its permissions", () => {
    const app = makeApp({ "real.json": "{}" });
    fs.chmodSync(app.path("real.json"), 0o600);
    fs.symlinkSync("real.json", app.path("package.json"));
    applyEdits(addPostinstall(app.dir, true));
    expect(app.read("real.json")).toContain(JSON.stringify(`${SCRIPT} -- --if-present`));
    expect(fs.statSync(app.path("real.json")).mode & 0o777).toBe(0o600);
  });
});
