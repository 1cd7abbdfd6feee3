import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { beforeAll, describe, expect, it } from "vitest";
import { generatedApp, usage } from "./app.js";

const set = (value, input = "IconIndex") => `view.setNumberState("M", "${input}", ${value});`;
const [RAW, FIXED] = [set(2), set("Icon.Menu")];
const FROM = 'from "./generated/starter";';
const IMPORT = `import { Icon } ${FROM}`;

// prettier-ignore
const FIXES = [
  ["plain.ts", `${RAW}\n${set(3, "ColorStyle")}\n`, `import { ColorStyle, Icon } ${FROM}\n\n${FIXED}\n${set("ColorStyle.Red", "ColorStyle")}\n`],
  ["client.tsx", `"use client";\nimport a from "a"; // why\n\n${RAW}`, `"use client";\nimport a from "a"; // why\n${IMPORT}\n\n${FIXED}`],
  ["shebang.ts", `#!/usr/bin/env node\n${RAW}`, `#!/usr/bin/env node\n${IMPORT}\n\n${FIXED}`],
  ["header.ts", `// Licence\n\n// @ts-nocheck\n/** Of f. */\nfunction f() { ${RAW} }`, `// Licence\n\n// @ts-nocheck\n${IMPORT}\n\n/** Of f. */\nfunction f() { ${FIXED} }`],
  ["windows.ts", `\ufeffimport a from "a";\r\n// é😀\r\n${RAW}\r\n`, `\ufeffimport a from "a";\r\n${IMPORT}\r\n// é😀\r\n${FIXED}\r\n`],
  ["standard.js", `import a from 'a'\n;[1].map(f)\n${RAW}`, `import a from 'a'\nimport { Icon } from './generated/starter';\n;[1].map(f)\n${FIXED}`],
  ["bare.js", `import a from 'a'\n\n${RAW}`, `import a from 'a'\nimport { Icon } from './generated/starter'\n\n${FIXED}`],
  ["joined.ts", `import {\n  ColorStyle,\n} ${FROM}\n${RAW}`, `import {\n  ColorStyle,\n  Icon,\n} ${FROM}\n${FIXED}`],
  ["renamed.ts", `import { Icon as I } ${FROM}\n${RAW}`, `import { Icon as I } ${FROM}\n${set("I.Menu")}`],
  ["namespace.ts", `import * as all ${FROM}\n${RAW}`, `import * as all ${FROM}\n${set("all.Icon.Menu")}`],
  ["clash.tsx", `import { Icon } from "other";\n${RAW}`, `import { Icon } from "other";\nimport { Icon as StarterIcon } ${FROM}\n${set("StarterIcon.Menu")}`],
  ["hidden.ts", `${IMPORT}\n(Icon) => { ${RAW} };`, `import { Icon, Icon as StarterIcon } ${FROM}\n(Icon) => { ${set("StarterIcon.Menu")} };`],
  ["type.ts", `import type { Icon } ${FROM}\n${RAW}`, `import type { Icon } ${FROM}\nimport { Icon as StarterIcon } ${FROM}\n${set("StarterIcon.Menu")}`],
  ["alias.ts", `import "@/generated/starter/web";\n${RAW}`, `import "@/generated/starter/web";\nimport { Icon } from "@/generated/starter";\n${FIXED}`],
  ["deep/node.ts", `import "../plain.js";\n${RAW}`, `import "../plain.js";\nimport { Icon } from "../generated/starter/index.js";\n${FIXED}`],
  ["A.vue", `<template><p /></template>\n<script setup>\n${RAW}\n</script>`, `<template><p /></template>\n<script setup>\n${IMPORT}\n\n${FIXED}\n</script>`],
  ["A.svelte", `<script>\n\timport a from "a";\n\t${RAW}\n</script><Icon />`, `<script>\n\timport a from "a";\n\timport { Icon as StarterIcon } ${FROM}\n\t${set("StarterIcon.Menu")}\n</script><Icon />`],
];

// prettier-ignore
const LEFT = [
  ["guess.ts", "iconIndexInput.value = 2;", "cannot be traced"],
  ["zero.ts", set(0), "zero state"],
  ["range.ts", set(8), "no such value"],
  ["constant.ts", `const MENU = 2; ${set("MENU")}`, "written elsewhere"],
  ["other.ts", `load("/omnifx_core.riv"); ${RAW}`, "another pack"],
  ["common.cjs", RAW, "--js"],
  ["inline.html", `<script>${RAW}</script>`, "cannot be given an import"],
  ["B.svelte", `<a onclick={() => { ${RAW} }} />`, "template"],
  ["legacy.ts", Buffer.from(`// café\n${RAW}`, "latin1"), "not UTF-8"],
];

describe("--fix", () => {
  const files = Object.fromEntries(
    [...FIXES, ...LEFT].map(([name, text]) => [`src/${name}`, text]),
  );
  const snapshot = () =>
    app.list().map((name) => [name, fs.readFileSync(app.path(name), "latin1")]);
  let app, report;
  beforeAll(() => {
    app = generatedApp({
      ...files,
      "tsconfig.json": { compilerOptions: { moduleResolution: "bundler" } },
    });
    fs.chmodSync(app.path("src/shebang.ts"), 0o755);
    const before = snapshot();
    usage(app);
    expect(snapshot()).toEqual(before);
    report = usage(app, "--fix");
  });

  it.each(FIXES)("rewrites %s", (name, _, wanted) => {
    expect(app.read(`src/${name}`)).toBe(wanted);
  });

  it.each(LEFT)("leaves %s", (name, text, why) => {
    expect(fs.readFileSync(app.path("src", name))).toEqual(Buffer.from(text));
    expect(report.uses.find(({ file }) => file === `src/${name}`).obstacle).toContain(why);
  });

  it.skipIf(process.platform === "win32")("keeps a script executable", () => {
    expect(fs.statSync(app.path("src/shebang.ts")).mode & 0o777).toBe(0o755);
  });

  it("changes nothing the second time, and then sees the constants", () => {
    const before = snapshot();
    const { uses } = usage(app, "--fix");
    expect(snapshot()).toEqual(before);
    expect(uses.filter(({ form }) => form === "constant")).toHaveLength(FIXES.length + 1);
  });
});

it("writes imports that Node.js can run, in modules and in CommonJS", () => {
  const body = `const view = { setNumberState: (...all) => console.log(all[2]) };\n${RAW}\n`;
  const app = generatedApp({ "a.js": body, "b.cjs": `"use strict";\n${body}` }, "--js");
  usage(app, "--fix");
  expect(app.read("b.cjs")).toContain(
    '"use strict";\nconst { Icon } = require("./src/generated/starter/index.js");',
  );
  for (const name of process.features.require_module ? ["a.js", "b.cjs"] : ["a.js"]) {
    expect(app.read(name)).toContain(FIXED);
    expect(spawnSync(process.execPath, [app.path(name)], { encoding: "utf8" }).stdout).toBe("2\n");
  }
});

it("does not guess between two packs, and keeps to the paths that it is given", () => {
  const named = `load("/omnifx_core.riv");\n${set(1, "ColorStyle")}`;
  const app = generatedApp(
    { "src/a.ts": RAW, "src/b.ts": named, "src/c.ts": RAW },
    "--pack",
    "core",
  );
  expect(usage(app, "--fix").uses[0].obstacle).toContain("--from");
  expect(app.read("src/b.ts")).toMatch(/generated\/core[^]*ColorStyle\.Light/);
  usage(app, "src/a.ts", "--fix", "--from", "starter");
  expect(app.read("src/a.ts")).toMatch(/generated\/starter[^]*Icon\.Menu/);
  expect(app.read("src/c.ts")).toBe(RAW);
});

it("changes no file when one is read-only", () => {
  const app = generatedApp({ "a.ts": RAW, "b.ts": RAW });
  fs.chmodSync(app.path("b.ts"), 0o444);
  const { status, stderr } = app.run("usage", "--fix");
  expect([status, stderr]).toEqual([1, expect.stringContaining("b.ts: It is read-only.")]);
  expect(app.read("a.ts")).toBe(RAW);
});
