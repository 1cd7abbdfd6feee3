import fs from "node:fs";
import { join } from "node:path";
import { hash } from "../../base/hash.js";
import { MARK } from "../../base/mark.js";
import { errorCode, onDisk } from "../../base/problems.js";
import { isAbandoned } from "./atomic.js";
import { readManifest, type Manifest } from "./manifest.js";

/** An output folder as it is on the disk. Links are listed, and never followed. */
export class OutputFolder {
  readonly directory: string;
  readonly label: string;
  readonly manifest: Manifest | undefined;
  /** All that is in it, by relative path. */
  readonly entries = new Map<string, "file" | "folder" | "other">();
  /** The absolute paths of temporary files that a killed run left. */
  readonly abandoned: string[] = [];

  constructor(directory: string, label: string) {
    this.directory = directory;
    this.label = label;
    if (fs.existsSync(directory)) this.#scan("");
    this.manifest = this.entries.size > 0 ? readManifest(directory, label) : undefined;
  }

  /** The text of a regular file, or nothing if another run has just removed it. */
  read(path: string): string | undefined {
    if (this.entries.get(path) !== "file") return undefined;
    return this.#ifPresent(path, () => fs.readFileSync(join(this.directory, path), "utf8"));
  }

  /** Whether a text is just what the manifest says that we wrote at this path. */
  isIntact(path: string, text: string | undefined): boolean {
    return text !== undefined && this.manifest?.files.get(path) === hash(text);
  }

  /** Whether every file is as we left it, so that the same input needs no work. */
  isWhole(): boolean {
    const paths = [...(this.manifest?.files.keys() ?? [])];
    return paths.length > 0 && paths.every((path) => this.isIntact(path, this.read(path)));
  }

  #scan(prefix: string): void {
    const folder = join(this.directory, prefix);
    const entries = this.#ifPresent(prefix, () => fs.readdirSync(folder, { withFileTypes: true }));
    for (const entry of entries ?? []) {
      const path = prefix + entry.name;
      if (isAbandoned(entry.name)) this.abandoned.push(join(folder, entry.name));
      else
        this.entries.set(path, entry.isFile() ? "file" : entry.isDirectory() ? "folder" : "other");
      if (entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name)) this.#scan(`${path}/`);
    }
  }

  #ifPresent<T>(path: string, read: () => T): T | undefined {
    return onDisk(`${this.label}/${path}`, () => {
      try {
        return read();
      } catch (error) {
        if (errorCode(error) === "ENOENT") return undefined;
        throw error;
      }
    });
  }
}

/** Whether a text starts with our header. */
export function hasHeader(text: string): boolean {
  return text.slice(0, 64).replace(/^\W+/, "").startsWith(MARK);
}
