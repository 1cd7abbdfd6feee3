// What must hold before the tarball is published.
import fs from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { makeApp } from "../support/app.js";
import { installPacked, linkPackages, tarball } from "../support/packed.js";
import { describeWith, toolchain } from "../support/tools.js";
import { attempt, run } from "./support.js";

const tool = (name) => join(toolchain("publish"), "node_modules/.bin", name);

describeWith("publint and attw", fs.existsSync(tool("attw")), "the tarball", () => {
  it.each([
    ["publint", "--strict", "All good"],
    ["attw", "--no-definitely-typed", "No problems found"],
  ])("passes %s", (name, flag, verdict) => {
    expect(run(makeApp(), ".", tool(name), tarball(), flag)).toContain(verdict);
  });
});

describe("the installed package", () => {
  let app;
  const own = (name) => join("node_modules/omnifx-codegen", name);

  beforeAll(() => {
    app = installPacked(makeApp({ "package.json": {} }));
    linkPackages(app.dir, ["typescript"]);
  });

  it.each(["main.cts", "main.mts"])("has types for %s, which need no other package", (file) => {
    app.write({
      [file]: `
        import { generate, InputError, type Report } from "omnifx-codegen";
        export const report: Promise<Report> = generate({ pack: "core" });
        export const isOurs = (error: unknown) => error instanceof InputError && error.problem.file;
        // @ts-expect-error
        generate({ pack: 3 });`,
    });
    const options = ["--strict", "--noEmit", "--module", "node16", "--target", "es2022"];
    expect(run(app, ".", "tsc", ...options, file)).toBe("");
  });

  it("holds every picture and page that its pages link to", () => {
    const pages = app.list(own(".")).filter((name) => /^(README|docs\/.*)\.md$/.test(name));
    const links = pages.flatMap((page) =>
      (app.read(own(page)).match(/(?<=\]\(|<img src=")(?![\w]+:|\$)[^)#"]+/g) ?? []).map((link) =>
        join(dirname(page), link),
      ),
    );
    expect(links).toEqual(
      expect.arrayContaining([join("docs/morph.gif"), join("docs/preview.png")]),
    );
    expect(links.filter((link) => !app.has(own(link)))).toEqual([]);
  });

  it.each([
    ["the command", [own("dist/cli.cjs")]],
    ["the postinstall script", ["-e", "require('omnifx-codegen/postinstall')", "--"]],
  ])("names source files in a stack trace of %s, under OMNIFX_DEBUG only", (_, start) => {
    app.write({
      "bug.cjs": `require("node:crypto").createHash = require("node:crypto").hash = () => {
        throw new TypeError("injected");
      };`,
      "debug.cjs": 'process.env.OMNIFX_DEBUG = "1";',
    });
    const fail = (...more) =>
      attempt(app, ".", "node", "-r", "./bug.cjs", ...more, ...start, "--pack", "core", "--sample")
        .output;
    expect(fail()).toMatch(/^error: TypeError: injected\n.*OMNIFX_DEBUG=1.*\n$/);
    expect(fail("-r", "./debug.cjs")).toMatch(/at \w+ \(.*generator.pipeline.setup\.ts:\d+:\d+\)/);
  });
});
