import { describe, expect, it } from "vitest";
import { generate, GenerateError, UsageError } from "../../../../dist/index.mjs";
import { expectRefusal, packApp } from "../../output/app.js";
import { makeApp } from "../../../support/app.js";

describe("the command line", () => {
  it("prints one line", () => {
    const app = packApp({ "package.json": { dependencies: { "@rive-app/canvas": "*" } } });
    expect(app.attempt().stdout).toMatch(
      /^omnifx-codegen: starter \(sample, 7 icons\) → generated\/starter: \d+ files written\.\n$/,
    );
    expect(app.attempt().stdout).toMatch(/: up to date\.\n$/);
  });

  it.each([
    [["diff", "core"], "The form is: omnifx-codegen diff <old> <new>"],
    [["inspect"], "The form is: omnifx-codegen inspect <files..>"],
    [["verfy"], 'Did you mean "verify"?'],
    [["inpsect", "a.riv"], 'Did you mean "inspect"?'],
  ])("says what %j lacks", (args, hint) => {
    const { status, stderr } = makeApp().run(...args);
    expect([status, stderr]).toEqual([2, expect.stringContaining(hint)]);
  });

  it("never lets a sample stand in for a missing pack", () => {
    const app = makeApp();
    expectRefusal(app.run("--pack", "studio"), /--sample/);
    expect(
      app.run("--pack", "studio", "--pack", "core", "--sample", "--out", "src/omnifx").status,
    ).toBe(0);
    expect([app.has("src/omnifx/studio/web.ts"), app.has("src/omnifx/core/web.ts")]).toEqual([
      true,
      true,
    ]);
  });

  it.each([
    [[]],
    [["--pack"]],
    [["--pakc", "starter"]],
    [["generate-all"]],
    [["--pack", "starter", "--target", "cobol"]],
    [["--pack", "starter", "--runtime", "svg"]],
    [["--pack", "starter", "--namespace", "a;b"]],
  ])("exits with 2 for %j", (args) => {
    const app = packApp();
    const { status, stdout, stderr } = app.run(...args);
    expect([status, stdout, app.has("generated")]).toEqual([2, "", false]);
    expect(stderr).toMatch(/^error: [^]*--help/);
  });

  it.each(["", "init", "inspect", "verify", "diff", "usage", "preview"])(
    "has help with examples for %j",
    (command) => {
      const { status, stdout } = makeApp().run(...(command ? [command] : []), "--help");
      expect([status, stdout]).toEqual([
        0,
        expect.stringMatching(new RegExp(`Examples:\\s+omnifx-codegen ${command}`)),
      ]);
    },
  );
});

describe("the library's generate", () => {
  it("does what the command does", async () => {
    const [one, other] = [packApp(), packApp()];
    const report = await generate({ cwd: one.dir, pack: "starter", target: ["web"] });
    expect(report).toEqual(other.generate());
    expect(one.snapshot()).toEqual(other.snapshot());
  });

  it("throws after doing what it can", async () => {
    const { dir: cwd } = packApp();
    const error = await generate({ cwd, pack: ["studio", "starter"] }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(GenerateError);
    expect(error.report.outputs.map(({ name }) => name)).toEqual(["starter"]);
    await expect(generate({ cwd, pack: "starter", target: "cobol" })).rejects.toBeInstanceOf(
      UsageError,
    );
  });
});
