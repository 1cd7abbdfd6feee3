import { existsSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { TARGET_NAMES } from "../../../../generator/targets/index.js";
import { awkwardPack } from "../../../fixtures/index.js";
import { here, run } from "../../../templates/native/corpus.js";
import { dartIn } from "../../../templates/native/dart.js";
import { describeWith, toolchain, which } from "../../../support/tools.js";
import { generate, joined } from "./code.js";
import { dataOf } from "./page.js";

const kotlinc = join(toolchain("native"), "node_modules/kotlin-compiler/bin/kotlinc");

describe("the native code that the page copies, with awkward names", () => {
  let app, codeOf;
  beforeAll(() => {
    ({ app, codeOf } = generate(awkwardPack(), "flutter,swift,kotlin,unity,react-native"));
  });
  const sources = (extension) => app.list().filter((name) => name.endsWith(extension));

  it("is there for every target", () => {
    const { snippets } = dataOf(app).files[0].view;
    expect(["types", ...snippets.map(({ target }) => target)]).toEqual(TARGET_NAMES);
  });

  it("imports a React Native file that was generated", () => {
    const [, entry] = /{ OmniIcon } from "(.+)"/.exec(codeOf("react-native")[0].imports);
    expect(app.has(`${entry}.tsx`)).toBe(true);
  });

  it("names the Dart and Swift members that have the icon's value", () => {
    const dart = app.read("generated/own/flutter/src/values.dart");
    const swift = app.read("generated/own/swift/OmniFXOwn.swift");
    codeOf("flutter").forEach(({ usage }, at) => {
      expect(dart).toContain(` ${/^OmniIcon\(OwnIcon\.(.+?),/.exec(usage)[1]}(${at + 1})`);
    });
    codeOf("swift").forEach(({ usage }, at) => {
      const [, member] = /^OmniFXOwn\.OmniIcon\(\.(.+?), label: "/.exec(usage);
      expect(swift).toContain(`case ${member} = ${at + 1}\n`);
    });
  });

  describeWith("Dart", which("dart"), "in Dart", () => {
    it("compiles", () => {
      const codes = codeOf("flutter");
      const icons = codes.map(({ usage }) => usage).join(",\n");
      app.write({ "App.dart": `${codes[0].imports}\nconst icons = [${icons}];` });
      expect(dartIn(app).analyze(".")).toEqual({ status: 0, output: "" });
    });
  });

  describeWith("Mono", which("mcs"), "in C#", () => {
    it("compiles", () => {
      const codes = codeOf("unity");
      app.write({
        "App.cs": `${codes[0].imports}\nclass App { void Run(OmniIcon omniIcon) {\n${joined(codes)}\n} }`,
      });
      const sdk = ["Rive.cs", "UnityEngine.cs"].map((name) => here("sdk/unity", name));
      const args = ["-codepage:utf8", "-target:library", ...sdk, ...sources(".cs")];
      expect(run(app, "mcs", args)).toEqual({ status: 0, output: "" });
    });
  });

  describeWith(
    "Java and the Kotlin compiler",
    existsSync(kotlinc) && which("java"),
    "in Kotlin",
    () => {
      it("compiles", () => {
        const codes = codeOf("kotlin");
        app.write({ "App.kt": `${codes[0].imports}\nfun show() {\n${joined(codes)}\n}` });
        const env = { ...process.env, LC_ALL: "C.UTF-8", JAVA_OPTS: "-XX:TieredStopAtLevel=1" };
        const coroutines = join(kotlinc, "../../lib/kotlinx-coroutines-core-jvm.jar");
        const args = [
          kotlinc,
          here("sdk/kotlin"),
          ...sources(".kt"),
          "-cp",
          coroutines,
          "-d",
          "app.jar",
        ];
        expect(run(app, "bash", args, { env })).toEqual({ status: 0, output: "" });
      });
    },
  );
});
