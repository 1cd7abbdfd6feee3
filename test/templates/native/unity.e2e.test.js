import { beforeAll, expect, it } from "vitest";
import { describeWith, which } from "../../support/tools.js";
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
  skipSharedCases,
  sourcesOf,
} from "./corpus.js";

describeWith("Mono", which("mcs") && which("mono"), "C# for Unity", () => {
  skipSharedCases();
  const code = appCode("App.cs");
  let app;
  let compiled;

  beforeAll(() => {
    // Both parts would hide or break something if taken as they are.
    app = generateCorpus("unity", { namespace: "Game.Rive.event" });
    const cases = PACKS.map(
      (pack) => `if (args[0] == "${pack}") new OmniFX.${capital(pack)}.Replay().Run();`,
    );
    app.write({
      "App.cs": code.right,
      ...docExamples("csharp", "cs"),
      "Main.cs": `class Program { static void Main(string[] args) { ${cases.join(" ")} } }`,
      ...replayPrograms("cs", capital),
    });
    const sdk = ["Rive.cs", "UnityEngine.cs"].map((name) => here("sdk/unity", name));
    // With -doc, the compiler also checks the XML of each comment. 1591 asks for more of them.
    const options = ["-codepage:utf8", "-doc:app.xml", "-nowarn:1591", "-out:app.exe"];
    compiled = run(app, "mcs", [...options, ...sdk, ...sourcesOf(app, ".cs")]);
  });

  it("compiles every file in one app, without a warning", () => {
    expect(compiled).toEqual({ status: 0, output: "" });
  });

  it("puts each pack in a namespace of its own under --namespace", () => {
    expect(app.read("spaced/core/unity/Values.cs")).toContain("namespace Game.Rive.@event.Core\n");
  });

  it("keeps the controller free of any SDK", () => {
    expect(app.read("generated/starter/unity/IconController.cs")).not.toMatch(/using (?!System)/);
  });

  it.each(PACKS)("replays the scenarios as the TypeScript controller does: %s", (pack) =>
    expectReplay(app, pack, (input) => run(app, "mono", ["app.exe", pack], { input })),
  );

  it("lists the valid icons when a cast gets past the compiler", () => {
    const { output } = run(app, "mono", ["app.exe", "starter"], { input: "new\nshow 8\n" });
    expect(output).toContain("Invalid Icon: 8. Use one of Home, Menu,");
  });

  it("refuses a wrong icon, name or type", () => {
    app.write({ "Wrong.cs": code.wrong.replace("class App", "class Wrong") });
    const result = run(app, "mcs", ["Wrong.cs", "-r:app.exe", "-target:library"]);
    expectRefusals(code.wrong, result, /Wrong\.cs\((\d+),\d+\): error/g);
  });
});
