import { readFileSync } from "node:fs";
import { beforeAll, expect, it } from "vitest";
import { describeIf, which } from "../support/tools.js";
import {
  appCode,
  capital,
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

describeIf("swiftc", which("swiftc"), "Swift", () => {
  const code = appCode("App.swift");
  let app;
  let generated;
  const swiftc = (...args) => run(app, "swiftc", ["-I", ".", "-wmo", ...args]);
  const clean = { status: 0, output: "" };
  const used = () =>
    generated.filter((name) => /^generated\/(starter|brisk|everything)\//.test(name));

  beforeAll(() => {
    app = generateCorpus("swift", { namespace: "com.acme" });
    generated = sourcesOf(app, ".swift");
    // Linux has no Objective-C, and one delegate method needs the attribute.
    for (const name of generated)
      app.write({ [name]: app.read(name).replace(/^( +)@objc /gm, "$1") });
    for (const name of ["SwiftUI", "RiveRuntime"]) {
      app.write({ [`sdk/${name}.swift`]: readFileSync(here("sdk/swift", `${name}.swift`)) });
      expect(swiftc("-emit-module", "-module-name", name, `sdk/${name}.swift`)).toEqual(clean);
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

  it("starts the names of types and files with --namespace", () => {
    expect(app.read("spaced/core/swift/AcmeCore.swift")).toContain("public enum AcmeCore {");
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

  it("refuses a wrong icon, name or type", () => {
    app.write({ "Wrong.swift": code.wrong });
    const result = swiftc("-typecheck", "Wrong.swift", ...used());
    expectRefusals(code.wrong, result, /^Wrong\.swift:(\d+):\d+: error/gm);
  });
});
