// Preloaded into a run, to make the disk ignore letter case, as those of Windows and macOS do.
import fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

const { existsSync, readdirSync, statSync } = fs;

function onDisk(path) {
  if (existsSync(path)) return path;
  const folder = onDisk(dirname(path));
  const names = statSync(folder, { throwIfNoEntry: false })?.isDirectory()
    ? readdirSync(folder)
    : [];
  const name = basename(path);
  return join(folder, names.find((each) => each.toLowerCase() === name.toLowerCase()) ?? name);
}

const folded = (path) => (typeof path === "string" ? onDisk(resolve(path)) : path);

for (const name of "exists stat lstat readdir readFile writeFile mkdir rm rmdir unlink".split(
  " ",
)) {
  const real = fs[`${name}Sync`];
  fs[`${name}Sync`] = (path, ...rest) => real(folded(path), ...rest);
}
const { renameSync } = fs;
fs.renameSync = (from, to) => renameSync(folded(from), folded(to));
const { native } = fs.realpathSync;
fs.realpathSync.native = (path) => native(folded(path));
