import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { sourceHash } from "../../scripts/sources.js";

const INFO = "dist/build.json";

/** Builds the command line and the templates that the suites run, if the source has changed. */
export default function setup() {
  if (existsSync(INFO) && JSON.parse(readFileSync(INFO, "utf8")).hash === sourceHash()) return;
  execSync("npm run --silent build", { stdio: "inherit" });
}
