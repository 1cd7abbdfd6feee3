import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { describeWith, toolchain, which } from "../../support/tools.js";
import {
  appCode,
  docExamples,
  expectRefusals,
  expectReplay,
  generateCorpus,
  here,
  NOT_CONVERTED,
  PACKS,
  replayPrograms,
  reportOf,
  run,
  skipSharedCases,
  sourcesOf,
} from "./corpus.js";

const home = join(toolchain("native"), "node_modules/kotlin-compiler");
const present = existsSync(home) && which("java");

const libraries = ["kotlin-stdlib.jar", "kotlinx-coroutines-core-jvm.jar"];
const classPath = ["app.jar", ...libraries.map((name) => join(home, "lib", name))].join(delimiter);

describeWith("Java and the Kotlin compiler", present, "Kotlin", () => {
  skipSharedCases();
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
    const sources = [here("sdk/kotlin"), here("behaviour"), ...sourcesOf(app, ".kt")];
    compiled = kotlinc(...sources, "-cp", join(home, "lib", libraries[1]), "-d", "app.jar");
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
    const users = sourcesOf(app, ".kt")
      .filter((name) => /^generated\/(starter|everything)\//.test(name))
      .filter((name) => /import (androidx|kotlinx)/.test(app.read(name)));
    expect(users).toEqual([
      "generated/everything/kotlin/compose/Compose.kt",
      "generated/everything/kotlin/compose/Properties.kt",
      "generated/starter/kotlin/compose/OmniIcon.kt",
    ]);
  });

  it("behaves over time, on an SDK whose machines sleep and whose controllers outlive views", () => {
    expect(reportOf(run(app, "java", ["-cp", classPath, "behaviour.ViewsKt"]))).toEqual({
      "dropped icon views that stay": "0",
      "parses for three icons": "1",
      "parsed on the main thread": "false",
      "icons that play": "3",
      "freed after the last icon": "true",
      "morphs that end after a second attach": "[MENU]",
      "ended one frame after a change, with reduced motion": "HOME",
      "played a whole morph in that frame": "true",
      "freed after a detach in mid-load": "true",
      errors: "[missing.riv, Malformed Rive File.]",
      "plays after errors": "true",
      "sizes in Compose": "[48, 20]",
      "dropped views with an event listener that stay": "0",
      "wakes for nothing": "false",
      "wakes for a number": "true",
      "wakes for a nested string": "true",
      "wakes for a kept number": "true",
      "wakes for a kept enum": "true",
      "wakes for a trigger": "true",
      "wakes for a list": "true",
      "wakes for a nested input": "true",
      "wakes for bind": "true",
      "messages for one use of a property": "1",
      "wakes for a view that the app paused": "false",
      "bound after stop": "true",
      "calls of the Compose layer":
        "[play Main/Controls with Empty, play Main/Ambient with Empty, mood = very angry, owner/address/city = Lisbon]",
      "read back": "VERY_ANGRY",
      "subscriptions after four reads": "0",
      "read back without the file": "VERY_ANGRY",
      "pointer modes": "[Consume, Observe]",
      "flows last through recomposition": "true",
      "another file": "No Main",
      "objects of two converted icons":
        "{CommandQueue=1, RiveFile=1, Artboard=2, StateMachine=2, ViewModelInstance=2}",
      "they play the converted machine": "true",
      "their instances hold": "[1.0, 2.0]",
      "a converted icon repeats the trigger": "true",
      "and ends on": "[ADD]",
      "ends while the screen is paused": "[]",
      "ends once it is resumed": "[HEART]",
      "a converted icon ends in one frame, with reduced motion": "[HOME]",
      "after steps for a whole morph": "[true, false]",
      "a file that was not converted": expect.stringMatching(NOT_CONVERTED),
      "errors after leaving in mid-load": "0",
    });
  });

  it.each(PACKS)("replays the scenarios as the TypeScript controller does: %s", (pack) => {
    const main = `omnifx.${pack}.Replay${pack}Kt`;
    return expectReplay(app, pack, (input) =>
      run(app, "java", ["-cp", classPath, main], { input }),
    );
  });

  it("refuses a wrong icon, name or type", () => {
    app.write({ "Wrong.kt": code.wrong.replace("package app", "package wrong") });
    const result = kotlinc("Wrong.kt", "-cp", classPath, "-d", "wrong.jar");
    expectRefusals(code.wrong, result, /Wrong\.kt:(\d+):\d+: error/g);
  });
});
