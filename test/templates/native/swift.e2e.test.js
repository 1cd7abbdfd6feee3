import { readFileSync } from "node:fs";
import { beforeAll, expect, it } from "vitest";
import { describeIf, which } from "../../support/tools.js";
import {
  appCode,
  capital,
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

const MODULES = { SwiftUI: ["SwiftUI"], RiveRuntime: ["RiveRuntime", "RiveAsync"] };

const forLinux = (code) =>
  code.replace(/^( +)@objc /gm, "$1").replace("CFRunLoopMode.commonModes", "kCFRunLoopCommonModes");

describeIf("swiftc", which("swiftc"), "Swift", () => {
  skipSharedCases();
  const code = appCode("App.swift");
  let app;
  let generated;
  const swiftc = (...args) => run(app, "swiftc", ["-I", ".", "-wmo", ...args]);
  const clean = { status: 0, output: "" };
  const used = () =>
    generated.filter((name) => /^generated\/(starter|brisk|converted|everything)\//.test(name));

  beforeAll(() => {
    app = generateCorpus("swift", { namespace: "com.acme" });
    generated = sourcesOf(app, ".swift");
    // Linux has no Objective-C, which one delegate method needs, and its Foundation leaves out CoreFoundation.
    for (const name of generated) {
      const imports = name.endsWith("+Waking.swift") ? "import CoreFoundation\n" : "";
      app.write({ [name]: imports + forLinux(app.read(name)) });
    }
    for (const [module, names] of Object.entries(MODULES)) {
      const sources = names.map((name) => `sdk/${name}.swift`);
      names.forEach((name, at) =>
        app.write({ [sources[at]]: readFileSync(here("sdk/swift", `${name}.swift`)) }),
      );
      const library = ["-emit-module", "-emit-library", "-static", "-module-name", module];
      expect(swiftc(...library, ...sources)).toEqual(clean);
    }
  });

  /** Some errors, such as the use of `self` before `super.init`, come only after type checking. */
  function compile(mode, sources) {
    const own = { "App.swift": code.right, ...docExamples("swift", "swift") };
    app.write(own);
    const options = ["-swift-version", mode, "-module-name", "App", "-emit-sil", "-o", "app.sil"];
    return swiftc(...options, ...Object.keys(own), ...sources);
  }

  it("compiles every file in one module, without a warning", () => {
    expect(compile("6", generated)).toEqual(clean);
  });

  it("compiles as Swift 5 too", () => {
    expect(compile("5", used())).toEqual(clean);
  });

  // No compiler that has `-default-isolation` is at hand, so this checks the rules of SE-0466.
  it("leaves no type or function to take a target's default isolation", () => {
    const outermost = /^(?! |\/|import |extension |}|$).+|^ {4}(?:\S+ )*static func .+/gm;
    const declarations = used().flatMap((name) => app.read(name).match(outermost) ?? []);
    expect(declarations.length).toBeGreaterThan(20);
    expect(
      declarations.filter((line) => !/: Sendable {|nonisolated|@MainActor/.test(line)),
    ).toEqual([]);
  });

  it("starts the names of types and files with --namespace", () => {
    expect(app.read("spaced/core/swift/AcmeCore.swift")).toContain("public enum AcmeCore:");
  });

  it("replays the scenarios as the TypeScript controller does, built without any SDK", async () => {
    const programs = replayPrograms("swift", capital);
    const cases = PACKS.map(
      (pack) => `if CommandLine.arguments[1] == "${pack}" { OmniFX${capital(pack)}.replay() }`,
    );
    app.write({ ...programs, "main.swift": cases.join("\n") });
    const controllers = PACKS.flatMap((pack) =>
      ["", "+IconController"].map(
        (part) => `generated/${pack}/swift/OmniFX${capital(pack)}${part}.swift`,
      ),
    );
    const sources = ["main.swift", ...Object.keys(programs), ...controllers];
    expect(run(app, "swiftc", ["-wmo", ...sources, "-o", "replayer"])).toEqual(clean);
    for (const pack of PACKS) {
      await expectReplay(app, pack, (input) => run(app, app.path("replayer"), [pack], { input }));
    }
  });

  it("behaves over time, on an SDK whose machines sleep and are replaced", () => {
    app.write({
      "Players.swift": readFileSync(here("behaviour/Players.swift")),
      "start/main.swift": "MainActor.assumeIsolated { start() }",
    });
    const link = ["-L", ".", "-lRiveRuntime", "-lSwiftUI", "-o", "players"];
    expect(swiftc("start/main.swift", "Players.swift", ...used(), ...link)).toEqual(clean);
    expect(reportOf(run(app, app.path("players"), [], { timeout: 60_000 }))).toEqual({
      "wakes for a read": "false",
      "wakes for a number": "true",
      "wakes for an enum": "true",
      "wakes for a nested string": "true",
      "wakes for a kept number": "true",
      "wakes for a kept trigger": "true",
      "wakes for a list": "true",
      "wakes for an old change to an instance that nothing shows": "false",
      "wakes for bind": "true",
      "wakes for a player that the app paused": "false",
      "bound after reset": "true",
      "bound after stop": "true",
      "parses for three icons, and whether on the main thread": "[false]",
      "morphs after one frame": "true",
      "morphs after one frame, with reduced motion": "false",
      "played a whole morph in that frame": "true",
      "calls of the async layer":
        "load everything, play Main/Controls with default, play Main/Ambient with Empty, mood = very angry, owner/address/city = Lisbon",
      "read back": "veryAngry",
      observed: "veryAngry",
      "converted icons share a file": "true",
      "they play the converted machine": "true",
      "a converted icon repeats the trigger": "true",
      "steps for a whole morph, without and with reduced motion": "[false, true]",
      "their instances hold": "[4.0, 2.0]",
      "freed after the last converted icon": "true",
      "a file that was not converted": expect.stringMatching(NOT_CONVERTED),
    });
  });

  it("refuses a wrong icon, name or type", () => {
    app.write({ "Wrong.swift": code.wrong });
    const result = swiftc("-typecheck", "Wrong.swift", ...used());
    expectRefusals(code.wrong, result, /^Wrong\.swift:(\d+):\d+: error/gm);
  });
});
