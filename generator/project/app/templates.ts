import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { displayPath } from "../../base/paths.js";
import { onDisk } from "../../base/problems.js";
import { decodeText } from "../../base/text.js";
import type { UserTemplates } from "../../output/render/engine.js";

/** Reads the files in the subfolders of a `--templates` folder, hidden ones aside. */
export function readTemplates(folder: string, cwd: string): UserTemplates {
  const label = displayPath(cwd, folder);
  const files = new Map<string, string>();

  function visit(prefix: string): void {
    const entries = onDisk(label, () => readdirSync(join(folder, prefix), { withFileTypes: true }));
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
      const name = prefix + entry.name;
      const [path, file] = [join(folder, name), `${label}/${name}`];
      if (entry.isDirectory()) visit(`${name}/`);
      else if (onDisk(file, () => statSync(path).isFile())) {
        files.set(
          name,
          decodeText(
            onDisk(file, () => readFileSync(path)),
            file,
          ),
        );
      }
    }
  }

  visit("");
  return { label, files };
}
