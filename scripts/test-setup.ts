// Installs the heavy tools that some suites need. They are kept out of devDependencies, which
// npm installs for everyone who takes this package from git.
import { execSync } from "node:child_process";
import { readdirSync } from "node:fs";

for (const name of readdirSync("test/toolchains")) {
  console.log(`Installing test/toolchains/${name}`);
  execSync("npm ci --no-audit --no-fund", { cwd: `test/toolchains/${name}`, stdio: "inherit" });
}
