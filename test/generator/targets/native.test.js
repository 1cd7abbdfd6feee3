// What a run says about the native project around its output.
import { describe, expect, it } from "vitest";
import { generate } from "../../../generator/index.js";
import { everything } from "../../fixtures/index.js";
import { makeApp } from "../../support/app.js";

async function runIn(files, target, options = {}) {
  const app = makeApp({ "hero.riv": everything(), ...files });
  const report = await generate({ cwd: app.dir, riv: "hero.riv", target, ...options });
  const texts = (problems) => problems.map(({ file, cause, mend }) => `${file}: ${cause} ${mend}`);
  const [{ files: written }] = report.outputs;
  return { app, written, notices: texts(report.notices), warnings: texts(report.warnings) };
}

const flutter = (rive = "^0.14.11") => ({ "pubspec.yaml": `dependencies:\n  rive: ${rive}\n` });
const locked = (version) => ({
  "pubspec.lock": `packages:\r\n  rive:\r\n    description:\r\n      name: rive\r\n    version: "${version}"\r\n`,
});
const unity = (version = "0.4.5") => ({
  "Assets/.keep": "",
  "ProjectSettings/.keep": "",
  "Packages/manifest.json": { dependencies: { "app.rive.rive-unity": version } },
});
const android = (build = "compose = true") => ({
  "app/src/main/AndroidManifest.xml": "",
  "app/build.gradle.kts": build,
});
const catalog = (text) => ({ ...android(), "gradle/libs.versions.toml": text });
const xcode = { "Demo.xcodeproj/project.pbxproj": "", "Demo/App.swift": "" };
const pinned = (version) => ({
  pins: [
    { identity: "other", state: { version: "1.0.0" } },
    { identity: "rive-ios", state: { revision: "a", version } },
  ],
});
const XCODE_PINS = "Demo.xcodeproj/project.xcworkspace/xcshareddata/swiftpm/Package.resolved";
const reactNative = (name, version) => ({ "package.json": { dependencies: { [name]: version } } });

describe("output that the project will not find", () => {
  it.each([
    ["flutter", flutter(), "lib/omnifx"],
    ["unity", unity(), "Assets/OmniFX"],
    ["kotlin", android(), "app/src/main/java/omnifx"],
    ["swift", xcode, "Demo/OmniFX"],
    ["swift", { "Package.swift": "", "Sources/Kit/Kit.swift": "" }, "Sources/Kit/OmniFX"],
  ])("stays where it was, with the flag that moves it: %s", async (target, files, out) => {
    const first = await runIn(files, target, { strict: true });
    expect(first.app.has("generated/hero")).toBe(true);
    expect(first.notices).toEqual([expect.stringContaining(`Pass --out ${out},`)]);
    expect((await runIn(files, target, { out })).notices).toEqual([]);
  });

  it("is no matter outside such a project, or where the build names the folder", async () => {
    expect((await runIn({}, "flutter,unity,kotlin,swift")).notices).toEqual([]);
    const named = android('kotlin.srcDir("../generated/hero/kotlin/main")');
    expect((await runIn(named, "kotlin")).notices).toEqual([]);
  });

  it("is judged by the project that holds it, in a repository of several", async () => {
    const files = { "mobile/pubspec.yaml": "" };
    const { notices } = await runIn(files, "flutter", { out: "mobile/gen" });
    expect(notices).toEqual([expect.stringContaining("Pass --out mobile/lib/omnifx,")]);
  });
});

describe("an unsupported Rive SDK", () => {
  const gradle = (version) => android(`implementation("app.rive:rive-android:${version}")`);
  const byReference = (version) =>
    catalog(
      `rive = "${version}"\nrive = { group = "app.rive", name = "rive-android", version.ref = "rive" }`,
    );
  const inline = (version) =>
    catalog(`rive = { module = "app.rive:rive-android", version = "${version}" }`);
  const pod = (version) => ({ ...xcode, "Podfile.lock": `PODS:\n  - RiveRuntime (${version})\n` });

  it.each([
    ["flutter", flutter, "^0.12.4", "^0.14.0", "flutter pub add rive:^0.14.11"],
    [
      "flutter",
      (version) => ({ ...flutter("any"), ...locked(version) }),
      "0.14.4",
      "0.14.12",
      "0.14.11",
    ],
    ["kotlin", gradle, "9.6.5", "11.+", "11.9.2"],
    ["kotlin", byReference, "10.1.0", "11.10.0", "11.9.2"],
    ["kotlin", inline, "10.1.0", "11.9.2", "11.9.2"],
    [
      "swift",
      (version) => ({ ...xcode, [XCODE_PINS]: pinned(version) }),
      "6.9.0",
      "6.24.0",
      "6.24.0",
    ],
    ["swift", pod, "5.15.1", "6.30.1", "6.24.0"],
    [
      "unity",
      (version) => unity(`git@host:rive-unity.git?path=package#v${version}`),
      "0.3.8",
      "0.4.6-canary.3",
      "v0.4.5",
    ],
    [
      "react-native",
      (version) => reactNative("@rive-app/react-native", version),
      "^0.2.1",
      "^0.5.0",
      "0.5.0",
    ],
    [
      "react-native",
      (version) => reactNative("rive-react-native", version),
      "8.1.0",
      "^9.0.0",
      "9.8.5",
    ],
  ])("gets a warning with the version to use: %s, %#", async (target, project, old, good, fix) => {
    const [warning, ...others] = (await runIn(project(old), target)).warnings;
    expect(others).toEqual([]);
    expect(warning).toContain(` ${old}, and the ${target} output`);
    expect(warning).toContain(fix);
    expect((await runIn(project(good), target)).warnings).toEqual([]);
  });

  it.each([
    ["flutter", flutter, "^0.15.0", "rive:^0.14.11"],
    ["flutter", (version) => ({ ...flutter("any"), ...locked(version) }), "1.0.0", "rive:^0.14.11"],
    ["kotlin", gradle, "12.+", "a later 11.x"],
    ["kotlin", byReference, "12.0.0", "a later 11.x"],
    ["swift", pod, "7.0.0", "a later 6.x"],
    ["unity", unity, "0.5.0", "a later 0.4.x"],
    ["react-native", (each) => reactNative("@rive-app/react-native", each), "^0.6.1", "@^0.5.0"],
    ["react-native", (each) => reactNative("rive-react-native", each), "10.0.0", "@^9.8.5"],
  ])("gets a warning when it is too new: %s, %#", async (target, project, version, fix) => {
    const [warning, ...others] = (await runIn(project(version), target)).warnings;
    expect(others).toEqual([]);
    expect(warning).toContain(` ${version}, and the ${target} output`);
    expect(warning).toContain("Update omnifx-codegen");
    expect(warning).toContain(fix);
  });

  it.each(["mobile", "apps/mobile", "apps/shop/mobile"])(
    "is found where a workspace installs it, for an app in %s",
    async (folder) => {
      const files = {
        [`${folder}/package.json`]: { dependencies: { "rive-react-native": "*" } },
        "node_modules/rive-react-native/package.json": { version: "8.1.0" },
      };
      const { warnings } = await runIn(files, "react-native", { out: `${folder}/generated` });
      expect(warnings).toEqual([
        expect.stringMatching(/^node_modules\/rive-react-native\/package\.json: .* 8\.1\.0,/),
      ]);
    },
  );

  it("is noticed when only the project changed", async () => {
    const { app } = await runIn(flutter(), "flutter");
    app.write(locked("0.13.20"));
    expect(app.run("--riv", "hero.riv", "--target", "flutter").stderr).toContain("rive 0.13.20");
  });

  it("gets no layer for the APIs that it may lack, nor does an app without Compose", async () => {
    const layer = async (files, target) =>
      (await runIn(files, target)).written.filter((name) => /compose|Async/.test(name)).length;
    expect(await layer(android(), "kotlin")).toBe(2);
    expect(await layer(android(""), "kotlin")).toBe(0);
    expect(await layer(inline("10.1.0"), "kotlin")).toBe(0);
    expect(await layer(inline("12.0.0"), "kotlin")).toBe(0);
    expect(await layer(pod("7.0.0"), "swift")).toBe(2);
    expect(await layer(pod("6.24.0"), "swift")).toBe(2);
    expect(await layer(pod("6.9.0"), "swift")).toBe(0);
  });
});

describe("Unity's assembly definition", () => {
  it("is named after the namespace, and refers to Rive's assemblies", async () => {
    const { app } = await runIn(unity(), "unity", { out: "Assets/Icons" });
    expect(JSON.parse(app.read("Assets/Icons/hero/unity/OmniFX.Hero.asmdef"))).toMatchObject({
      name: "OmniFX.Hero",
      references: ["Rive.Runtime", "Rive.Runtime.Components"],
      autoReferenced: true,
    });
  });

  it("is left out inside an assembly of the app's", async () => {
    const files = { ...unity(), "Assets/Game/Game.asmdef": "{}" };
    const { written } = await runIn(files, "unity", { out: "Assets/Game/Icons" });
    expect(written.filter((name) => name.endsWith(".asmdef"))).toEqual([]);
  });
});
