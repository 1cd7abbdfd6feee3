// Sets up Expo's default template as `init` says, and exports it with Expo's own command line.
import { cpSync, existsSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { everything } from "../../fixtures/index.js";
import { makeApp } from "../../support/app.js";
import { sampleBytes } from "../../support/runtime.js";
import { describeWith, toolchain } from "../../support/tools.js";
import { run } from "./corpus.js";

const packages = toolchain("expo");
const template = join(packages, "node_modules/expo-template-default");
const PACK = { "assets/omnifx_starter.riv": sampleBytes("starter") };

function init(app, ...flags) {
  const { status, stdout, stderr } = app.run("init", ...flags);
  expect(status, stderr).toBe(0);
  const [steps, example] = stdout.split(/^Try it.*$/m);
  return { steps, example };
}

describe("init in a React Native app", () => {
  const appWith = (names, files = PACK) =>
    makeApp({
      ...files,
      "package.json": { dependencies: Object.fromEntries(names.map((name) => [name, "*"])) },
    });
  const BARE = ["react", "react-native"];
  const EXPO = [...BARE, "expo", "react-dom", "react-native-web"];

  it.each([
    ["Expo", EXPO],
    ["bare", BARE],
  ])("names both ways, and then the steps of the chosen one: %s", (kind, names) => {
    const app = appWith(names);
    const plain = init(app);
    expect(JSON.parse(app.read("omnifx.config.json")).target).toEqual(["react-native"]);
    expect(plain.example).toContain("/starter/react-native.js");
    expect(plain.steps).toMatch(/init --renderer svg[^]*init --convert-inputs/);

    const converted = init(app, "--convert-inputs");
    expect(converted.example).toContain('require("./assets/converted/omnifx_starter.riv")');
    expect(converted.steps).toMatch(
      /install @rive-app\/react-native@0.5 react-native-nitro-modules/,
    );
    expect(converted.steps).toMatch(/metro\.config\.js.*assetExts/);
    expect(converted.steps).not.toContain("Choose");

    const svg = init(appWith(names), "--renderer", "svg");
    expect(svg.example).not.toContain("src=");
    expect(svg.steps).toContain("install react-native-svg");
    expect(svg.steps).not.toMatch(/@rive-app|metro/i);

    for (const { steps } of [plain, converted, svg]) {
      expect(steps.includes("Expo Go")).toBe(kind === "Expo");
      expect(steps.includes("pod-install")).toBe(kind === "bare");
      expect(steps).not.toMatch(/android\/|ios\/|legacy/i);
    }
  });

  it("offers no choice where the package has inputs, and only conversion for another file", () => {
    expect(init(appWith([...BARE, "rive-react-native"])).steps).not.toContain("--convert-inputs");
    const { steps } = init(appWith(EXPO, { "assets/hero.riv": everything() }));
    expect(steps).toContain("--convert-inputs");
    expect(steps).not.toContain("--renderer");
  });

  it("keeps the web component in a site that only shares code with React Native", () => {
    expect(init(appWith([...BARE, "react-dom", "next"])).example).toContain("/starter/react.js");
  });
});

describeWith("Expo", existsSync(template), "Expo's default template", () => {
  let app;
  const env = {
    ...process.env,
    CI: "1",
    EXPO_NO_TELEMETRY: "1",
    EXPO_OFFLINE: "1",
    NODE_ENV: "production",
  };

  function tool(script, ...args) {
    // Metro keeps its cache in the temporary folder, and the two exports share it.
    const options = { env: { ...env, TMPDIR: app.path(".tmp") } };
    const result = run(app, process.execPath, [join("node_modules", script), ...args], options);
    expect(result.status, result.output).toBe(0);
  }

  /** Puts the example of `init` on a screen, and gives the files of the export. */
  function exportWith(example) {
    app.write({ "src/first.tsx": example });
    rmSync(app.path("dist"), { recursive: true, force: true });
    const quick = ["--no-bytecode", "--no-minify", "--max-workers", "1"];
    tool("expo/bin/cli", "export", "--platform", "android", ...quick);
    const files = app.list("dist").map((name) => `dist/${name}`);
    return { files, bundle: app.read(files.find((name) => name.endsWith(".js"))) };
  }

  beforeAll(() => {
    app = makeApp(PACK);
    cpSync(template, app.dir, { recursive: true });
    mkdirSync(app.path(".tmp"));
    app.linkModules(packages).write({
      "src/app/icon.tsx": 'export { FirstIcon as default } from "../first";',
    });
  });

  it("exports with the SVG renderer, with no Rive and no change to Metro", () => {
    const { bundle } = exportWith(init(app, "--renderer", "svg").example);
    expect(["function OmniIcon(", "RNSVGPath"].filter((part) => !bundle.includes(part))).toEqual(
      [],
    );
    expect(bundle.includes("RiveFileFactory")).toBe(false);
  }, 600_000);

  it("exports with a converted pack, after the step for Metro", () => {
    const { steps, example } = init(app, "--renderer", "rive", "--convert-inputs");
    const [, line] = /before its export add: (.*)/.exec(steps);
    tool("expo/bin/cli", "customize", "metro.config.js");
    const config = app.read("metro.config.js");
    app.write({ "metro.config.js": config.replace("module.exports", `${line}\n$&`) });
    const { files, bundle } = exportWith(example);
    expect(
      ["function OmniIcon(", "RiveFileFactory"].filter((part) => !bundle.includes(part)),
    ).toEqual([]);
    const copy = app.read("assets/converted/omnifx_starter.riv");
    expect(files.filter((name) => app.read(name) === copy)).toHaveLength(1);
  }, 600_000);
});
