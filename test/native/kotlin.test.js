import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { describeWith, toolchain, which } from "../support/tools.js";
import {
  appCode,
  docExamples,
  expectRefusals,
  expectReplay,
  generateCorpus,
  here,
  PACKS,
  replayPrograms,
  run,
  sourcesOf,
} from "./corpus.js";

const home = join(toolchain("native"), "node_modules/kotlin-compiler");
const present = existsSync(home) && which("java");

describeWith("Java and the Kotlin compiler", present, "Kotlin", () => {
  const code = appCode("App.kt");
  let app;
  let compiled;
  const kotlinc = (...args) =>
    run(app, "bash", [join(home, "bin/kotlinc"), ...args], {
      env: {
        ...process.env,
        LC_ALL: "C.UTF-8",
        JAVA_OPTS: "-Xmx2g -XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
      },
    });

  beforeAll(() => {
    app = generateCorpus("kotlin", { namespace: "com.example.in" });
    app.write({
      "App.kt": code.right,
      ...docExamples("kotlin", "kt"),
      ...replayPrograms("kt", (pack) => pack),
    });
    compiled = kotlinc(here("sdk/kotlin"), ...sourcesOf(app, ".kt"), "-d", "app.jar");
  });

  it("compiles every file in one app, without a warning", () => {
    expect(compiled).toEqual({ status: 0, output: "" });
  });

  it("puts each pack in a package of its own under --namespace", () => {
    expect(app.read("spaced/core/kotlin/main/Values.kt")).toContain(
      "package com.example.`in`.core\n",
    );
  });

  it("keeps the controller free of any SDK, and Compose in a folder apart", () => {
    expect(app.read("generated/starter/kotlin/main/IconController.kt")).not.toMatch(
      /import (?!kotlin)/,
    );
    const users = app
      .list("generated/starter")
      .filter((name) => /androidx/.test(app.read(`generated/starter/${name}`)));
    expect(users).toEqual(["kotlin/compose/OmniIcon.kt"]);
  });

  it.each(PACKS)("replays the scenarios as the TypeScript controller does: %s", (pack) => {
    const path = ["app.jar", join(home, "lib/kotlin-stdlib.jar")].join(delimiter);
    const main = `omnifx.${pack}.Replay${pack}Kt`;
    return expectReplay(app, pack, (input) => run(app, "java", ["-cp", path, main], { input }));
  });

  it("refuses a wrong icon, name or type", () => {
    app.write({ "Wrong.kt": code.wrong.replace("package app", "package wrong") });
    const result = kotlinc("Wrong.kt", "-cp", "app.jar", "-d", "wrong.jar");
    expectRefusals(code.wrong, result, /Wrong\.kt:(\d+):\d+: error/g);
  });
});
