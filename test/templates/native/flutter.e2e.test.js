import { readFileSync } from "node:fs";
import { beforeAll, expect, it } from "vitest";
import { sampleBytes } from "../../support/runtime.js";
import { describeWith, which } from "../../support/tools.js";
import {
  appCode,
  capital,
  docExamples,
  expectRefusals,
  expectReplay,
  generate,
  generateCorpus,
  here,
  PACKS,
  replayPrograms,
  reportOf,
  skipSharedCases,
} from "./corpus.js";
import { dartIn } from "./dart.js";

describeWith("Dart", which("dart"), "Dart for Flutter", () => {
  skipSharedCases();
  const code = appCode("App.dart");
  let app;
  let dart;

  beforeAll(() => {
    // Their enums would be called `OmniIcon` and `ImageIcon`, as two widgets are.
    const files = {
      "files/omni.riv": sampleBytes("starter"),
      "files/image.riv": sampleBytes("starter"),
    };
    app = generateCorpus("flutter", { namespace: "com.acme", files });
    generate(app, "--pack", "packs/starter.riv", "--target", "flutter", "--out", "omnifx");
    const controllers = PACKS.map((pack) => [
      `replay/${pack}/controller.dart`,
      ["icon_controller", "values"]
        .map((part) => `export '../../generated/${pack}/flutter/src/${part}.dart';\n`)
        .join(""),
    ]);
    app.write({
      "App.dart": code.right,
      "Widgets.dart": readFileSync(here("behaviour/Widgets.dart")),
      ...docExamples("dart", "dart"),
      ...replayPrograms("dart", capital),
      ...Object.fromEntries(controllers),
    });
    dart = dartIn(app);
  });

  it("passes the analyzer with every file in one app, without a warning", () => {
    expect(dart.analyze(".")).toEqual({ status: 0, output: "" });
  });

  it("starts the names of types with the pack's, after --namespace", () => {
    expect(app.read("spaced/core/flutter/src/values.dart")).toContain("enum AcmeCoreIcon {");
    expect(app.read("generated/omni/flutter/src/values.dart")).toContain("enum OmniPackIcon {");
  });

  it("keeps the controller free of any SDK", () => {
    expect(app.read("generated/starter/flutter/src/icon_controller.dart")).not.toContain(
      "package:",
    );
  });

  it.each(PACKS)("replays the scenarios as the TypeScript controller does: %s", (pack) =>
    expectReplay(app, pack, (input) => dart.run(`replay/${pack}/Replay${pack}.dart`, input)),
  );

  it("behaves over time, on an SDK whose machines sleep", () => {
    expect(reportOf(dart.run("Widgets.dart"))).toEqual({
      "parses for three icons": "1",
      "their morphs end on": "[menu, menu, menu]",
      "tickers that run at rest": "0",
      "a change repeats the trigger": "true",
      "and ends on": "[add]",
      "a rebuild after a call of show ends on": "[heart]",
      "hover styles without and with a mouse": "[0.0, 1.0]",
      "ends in one frame, with Reduce Motion": "[home]",
      "played a whole morph in that frame": "true",
      "keeps the pointer from the file": "true",
      "opens in one frame, with disableAnimations": "[add]",
      sizes: "[48.0, 24.0, 20.0]",
      labels: "[null, null, Home]",
      "open after the last icon": "{}",
      "still listening": "false",
      "open after leaving in mid-load": "{}",
      "without onError, Flutter gets": "Exception: No asset",
      errors: expect.stringMatching(/broken.riv is not a Rive file.*lacks the input IconIndex/),
      "index after errors": "2.0",
      "open after errors": "{}",
      "open after an asset fails": "{}",
      "decoded assets": "[[0], null]",
      "wakes for a read": "false",
      "wakes for an input": "true",
      "wakes for a nested input": "true",
      "wakes for a trigger": "true",
      "wakes for a text run": "true",
      "wakes for an enum": "true",
      "wakes for a nested string": "true",
      "wakes for a new list item": "true",
      "wakes for bind": "true",
      inputs: "{level: 3.0, Card/Button/isPressed: true, ping: 1}",
      properties: "{mood: very angry, owner/address/city: Lisbon}",
      "read back": "[veryAngry, veryAngry]",
      bound: "Empty",
      events: "[2.5, 0.0, /docs]",
      "listeners after their removal": "0",
      "open after dispose": "{}",
      "the default instance is disposed of": "true",
    });
  });

  it("refuses a wrong icon, name or type", () => {
    app.write({ "Wrong.dart": code.wrong });
    expectRefusals(code.wrong, dart.analyze("Wrong.dart"), /^ERROR\|.*Wrong\.dart\|(\d+)\|/gm);
  });
});
