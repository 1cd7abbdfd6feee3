// What the script that `init` writes loads: `node -e "…" -- [flags]`.
import { main } from "./commands/main.js";
import { print } from "./commands/cli/print.js";
import { isInstallOnly } from "./project/config/locate.js";

const args = process.argv.slice(1);

// Other flags may name the packs or the config themselves.
if (args.every((flag) => flag === "--if-present") && isInstallOnly(process.cwd())) {
  print("omnifx-codegen: this folder has no config or app yet, so nothing was generated.");
} else {
  void main(args).then((status) => (process.exitCode = status));
}
