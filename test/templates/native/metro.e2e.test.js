// Bundles the output with Metro and the real packages, as `react-native bundle` would.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { everything } from "../../fixtures/index.js";
import { makeApp } from "../../support/app.js";
import { sampleBytes } from "../../support/runtime.js";
import { describeWith, toolchain } from "../../support/tools.js";
import { generate, run } from "./corpus.js";

const packages = toolchain("react-native");

const FILES = {
  "assets/starter.riv": sampleBytes("starter"),
  "assets/everything.riv": everything(),
  "babel.config.js": 'module.exports = { presets: ["module:@react-native/babel-preset"] };',
  "metro.config.js": `
    const { getDefaultConfig, mergeConfig } = require("@react-native/metro-config");
    const usual = getDefaultConfig(__dirname);
    module.exports = mergeConfig(usual, {
      resolver: { assetExts: [...usual.resolver.assetExts, "riv"], useWatchman: false },
      watchFolders: [${JSON.stringify(packages)}],
    });`,
  // Metro's command line needs a newer Node.js than its API does.
  "build.cjs": `
    const Metro = require("metro");
    Metro.loadConfig().then((config) => Metro.runBuild(
      { ...config, maxWorkers: 1, reporter: { update() {} } },
      { entry: "index.js", out: "bundle.js", platform: "ios", dev: true, minify: false },
    ));`,
  "index.js": `
    import { RiveGraphic, useProperty } from "./generated/everything/react-native";
    import { Icon } from "./generated/starter/index";
    import { OmniIcon } from "./generated/starter/react-native";
    console.log(<OmniIcon src={require("./assets/starter.riv")} icon={Icon.Menu} />, RiveGraphic, useProperty);`,
};

const TSCONFIG = { compilerOptions: { module: "esnext", moduleResolution: "bundler" } };
const FOR_NODE = { compilerOptions: { module: "nodenext" } };

describeWith("Metro", existsSync(join(packages, "node_modules/metro")), "Metro", () => {
  it.each([
    ["without a tsconfig.json", "@rive-app/react-native", {}, []],
    ["with a tsconfig.json", "@rive-app/react-native", { "tsconfig.json": TSCONFIG }, []],
    ["with a tsconfig.json for Node.js", "rive-react-native", { "tsconfig.json": FOR_NODE }, []],
    ["as JavaScript", "rive-react-native", {}, ["--js"]],
  ])("bundles the output %s, for %s", (_, runtime, files, flags) => {
    const dependencies = { "react-native": "*", [runtime]: "*" };
    const app = makeApp({ ...FILES, ...files, "package.json": { dependencies } });
    const sources = ["--pack", "assets/starter.riv", "--riv", "assets/everything.riv"];
    generate(app.linkModules(packages), ...sources, "--target", "react-native", ...flags);
    const { status, output } = run(app, process.execPath, ["build.cjs"]);
    expect(status, output).toBe(0);
    const bundle = app.read("bundle.js");
    const parts = ["function OmniIcon(", "function useProperty(", '"type": "riv"'];
    expect(parts.filter((part) => !bundle.includes(part))).toEqual([]);
  });
});
