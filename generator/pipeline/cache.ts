// Tells whether an output folder is up to date without generating it again.
import { hash } from "../base/hash.js";
import { decodeText } from "../base/text.js";
import type { OutputFolder } from "../output/write/folder.js";
import type { Manifest } from "../output/write/manifest.js";
import type { Task } from "./run.js";

export type KeyMaker = (messages: Pick<Manifest, "notices" | "warnings">) => string;

/**
 * Makes the manifest's `key` from the settings and the source. Stored messages name the source's
 * files, so if an output has any, the paths of those files count too.
 */
export function keyMaker({ source, setup }: Task, rivHash: string): KeyMaker {
  const { name, fileName, riv, naming, namingIsShared, features } = source;
  const names = naming && decodeText(naming.bytes, naming.label);
  const inputs = [
    setup.key,
    name,
    fileName,
    rivHash,
    names,
    namingIsShared,
    features && hash(features.bytes),
  ];
  const labels = [riv.label, naming?.label, features?.label];
  return ({ notices, warnings }) =>
    hash(JSON.stringify([inputs, notices.length + warnings.length > 0 && labels]));
}

/** Whether every file is as we left it, so that the same input needs no work. */
export function isIntact(folder: OutputFolder): boolean {
  const { files } = folder.manifest;
  return (
    files.size > 0 &&
    [...files].every(([path, recorded]) => {
      const text = folder.read(path);
      return text !== undefined && hash(text) === recorded;
    })
  );
}
