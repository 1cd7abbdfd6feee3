import fs from "node:fs";
import { join, resolve } from "node:path";
import { displayPath, prefixesOf } from "../../base/paths.js";
import { errorCode, onDisk, quietly } from "../../base/problems.js";
import { BUNDLED_FOLDER, isHidden, walk } from "../../base/walk.js";
import type { FilePath } from "./atomic.js";
import { MANIFEST, readManifest, type Manifest } from "./manifest.js";

/** Every output has one of these. */
export const INDEX_FILES = ["index.ts", "index.js"];

/** An output folder as it is on the disk. Its methods take relative paths, and follow no link. */
export class OutputFolder {
  readonly directory: string;
  readonly manifest: Manifest;
  /** The folder that paths in messages are relative to. */
  readonly root: string;
  #files: string[] | undefined;

  constructor(directory: string, root: string) {
    this.directory = directory;
    this.root = root;
    const { path, label } = this.locate(MANIFEST);
    this.manifest = readManifest(path, label);
  }

  /** The regular files in it. */
  get files(): readonly string[] {
    return (this.#files ??= this.#list());
  }

  locate(file: string): FilePath {
    const path = join(this.directory, file);
    return { path, label: displayPath(this.root, path) };
  }

  /** The text of a regular file, or nothing if there is none. */
  read(file: string): string | undefined {
    return this.readBytes(file)?.toString("utf8");
  }

  readIndex(): string | undefined {
    return INDEX_FILES.map((name) => this.read(name)).find(Boolean);
  }

  /** The absolute form of a path that the manifest holds. */
  pathOf(key: "source" | "folder" | "pack" | "config"): string | undefined {
    const path = this.manifest[key];
    return path === undefined ? undefined : resolve(this.directory, path);
  }

  readBytes(file: string): Buffer | undefined {
    const { path, label } = this.locate(file);
    return onDisk(label, () => {
      try {
        const stats = fs.lstatSync(path, { throwIfNoEntry: false });
        return stats?.isFile() ? fs.readFileSync(path) : undefined;
      } catch (error) {
        if (["ENOENT", "ENOTDIR"].includes(errorCode(error) ?? "")) return undefined;
        throw error;
      }
    });
  }

  /** What stands in the way of a file, if anything does. A link would let a write leave the folder. */
  obstacleTo(file: string): string | undefined {
    return prefixesOf(file)
      .filter((partial) => partial !== "..")
      .find((partial) => {
        const stats = quietly(() =>
          fs.lstatSync(join(this.directory, partial), { throwIfNoEntry: false }),
        );
        return stats && !(partial === file ? stats.isFile() : stats.isDirectory());
      });
  }

  #list(): string[] {
    if (!fs.existsSync(this.directory)) return [];
    const entries = walk(this.directory, {
      cwd: this.root,
      followsLinks: false,
      skips: () => false,
      entersFolder: ({ name }) => name === BUNDLED_FOLDER || !isHidden(name),
    });
    return entries.map(({ below }) => below);
  }
}
