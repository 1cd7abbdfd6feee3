import { execSync } from "node:child_process";

/** Builds the command line and the templates that the suites run. */
export default function setup() {
  execSync("npm run --silent build", { stdio: "inherit" });
}
