import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { makeApp } from "../../support/app.js";
import { describeWith, toolchain } from "../../support/tools.js";
import { typecheck } from "../../support/typescript.js";
import {
  appCode,
  docExamples,
  expectRefusals,
  generate,
  generateCorpus,
  skipSharedCases,
} from "./corpus.js";

const packages = toolchain("react-native");
const present = existsSync(join(packages, "node_modules/react-native"));

describeWith("React Native", present, "React Native's types", () => {
  skipSharedCases();
  it.each(["@rive-app/react-native", "rive-react-native"])(
    "fit %s, and refuse a wrong icon, name or type",
    (runtime) => {
      const dependencies = { "react-native": "*", [runtime]: "*" };
      const app = generateCorpus("react-native", { files: { "package.json": { dependencies } } });
      const { wrong } = appCode("App.tsx.txt");
      app.linkModules(packages).write({ "App.tsx": wrong, ...docExamples("tsx", "tsx") });
      const output = typecheck(app, { lib: ["es2022"], customConditions: ["react-native"] });
      expect(output.match(/^(?!App\.tsx| ).+/gm)).toBeNull();
      expectRefusals(wrong, { output }, /^App\.tsx\((\d+),/gm);
      expect(app.read("generated/starter/react-native.tsx")).toContain(
        runtime === "rive-react-native" ? "-classic" : "-nitro",
      );
    },
  );
});

describe("React Native's output", () => {
  it("brings no code for the web, and no more than a pack needs", () => {
    const app = makeApp();
    generate(app, "--sample", "--pack", "core", "--target", "react-native", "--js");
    const files = app.list("generated/core");
    expect(files).toEqual(expect.arrayContaining(["react-native.js", "react-native.d.ts"]));
    expect(files.filter((name) => /web|graphic|classic/.test(name))).toEqual([]);
  });
});
