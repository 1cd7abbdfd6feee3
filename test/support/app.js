import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, sep } from "node:path";
import { afterAll } from "vitest";
import { root } from "./tools.js";

export const cli = join(root, "dist/cli.cjs");

const folders = [];
afterAll(() => {
  for (const folder of folders) fs.rmSync(folder, { recursive: true, force: true });
});

/** A scratch app that holds `files`. Plain objects are written as JSON. */
export function makeApp(files = {}) {
  const dir = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "omnifx-")));
  folders.push(dir);
  const path = (...parts) => join(dir, ...parts);
  const app = {
    dir,
    path,
    has: (name) => fs.existsSync(path(name)),
    read: (name) => fs.readFileSync(path(name), "utf8"),
    write(more) {
      for (const [name, content] of Object.entries(more)) {
        const raw = typeof content === "string" || content instanceof Uint8Array;
        fs.mkdirSync(dirname(path(name)), { recursive: true });
        fs.writeFileSync(path(name), raw ? content : JSON.stringify(content, null, 2));
      }
      return app;
    },
    /** The files below a folder, sorted, with forward slashes. */
    list: (folder = ".") =>
      fs
        .readdirSync(path(folder), { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map((entry) => relative(path(folder), join(entry.parentPath, entry.name)))
        .map((name) => name.split(sep).join("/"))
        .sort(),
    /** Lets the app import the packages of another folder, by default this project's. */
    linkModules(from = root) {
      fs.symlinkSync(join(from, "node_modules"), path("node_modules"), "junction");
      return app;
    },
    /** Runs the built command line in the app. */
    run: (...args) =>
      spawnSync(process.execPath, [cli, ...args], {
        cwd: dir,
        encoding: "utf8",
        maxBuffer: 1 << 28,
      }),
  };
  return app.write(files);
}
