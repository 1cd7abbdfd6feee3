import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

/** Builds the command line that the suites run. */
export default function setup() {
  if (existsSync("scripts/build.ts")) execSync("npm run --silent build", { stdio: "inherit" });
}
