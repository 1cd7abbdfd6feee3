// Runs the Dart SDK in an app. Flutter and pub are not needed, since the packages are stand-ins.
import { existsSync, realpathSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { which } from "../../support/tools.js";
import { here, run } from "./corpus.js";

/** The oldest Dart that `rive` 0.14.11 compiles with. */
const languageVersion = "3.8";

const PACKAGES = [
  { name: "app", rootUri: "../", languageVersion },
  // This folder of the corpus is read as the newest Dart.
  { name: "spaced", rootUri: "../spaced/" },
  ...["flutter", "meta", "rive"].map((name) => ({
    name,
    rootUri: pathToFileURL(here("sdk/dart", name, "/")).href,
    languageVersion,
  })),
];

/** The rules are those of Flutter's default lints that generated code has to turn off. */
const STRICT = `analyzer:
  language: { strict-casts: true, strict-inference: true, strict-raw-types: true }
linter:
  rules:
    - camel_case_types
    - constant_identifier_names
    - non_constant_identifier_names
    - prefer_initializing_formals
`;

/** The analyzer reads the SDK's `version` file, which conda-forge's build leaves out. */
function sdkOptions(app, dart) {
  const sdk = join(realpathSync(which("dart")), "../..");
  if (existsSync(join(sdk, "version"))) return [];
  const [version] = /\d+\.\d+\.\d+/.exec(dart(["--version"]).output);
  app.write({ ".dart_tool/sdk/version": version });
  for (const name of ["bin", "lib"]) symlinkSync(join(sdk, name), app.path(".dart_tool/sdk", name));
  return [`--sdk-path=${app.path(".dart_tool/sdk")}`];
}

/** Makes the app a Dart package, and gives the commands that work on it. */
export function dartIn(app) {
  app.write({
    ".dart_tool/package_config.json": { configVersion: 2, packages: PACKAGES },
    "analysis_options.yaml": STRICT,
  });
  // Dart keeps its caches and the state of its analytics in the home folder.
  const env = { ...process.env, HOME: app.path(".dart_tool"), DASH__SUPPRESS_ANALYTICS: "true" };
  const dart = (args, input) => run(app, "dart", ["--suppress-analytics", ...args], { env, input });
  const options = ["--fatal-infos", "--format=machine", ...sdkOptions(app, dart)];
  return {
    analyze: (path) => dart(["analyze", ...options, path]),
    run: (program, input) => dart(["run", "--enable-asserts", program], input),
  };
}
