import { execSync } from "node:child_process";

/** Builds the command line and the templates that the suites run, unless `SKIP_BUILD` is set. */
export default function setup() {
  if (!process.env.SKIP_BUILD) execSync("npm run --silent build", { stdio: "inherit" });
}
