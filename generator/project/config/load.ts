// Finds a config, and reads it into checked data.
import { existsSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { megabytes } from "../../base/limits.js";
import { displayPath } from "../../base/paths.js";
import { InputError, onDisk, ignoreInputError } from "../../base/problems.js";
import { type Decoded, decodeWithGuesses } from "../../base/text.js";
import { type Contents, readContents } from "./entries.js";
import { CONFIG_FILE, type ConfigFolder, configFolders } from "./locate.js";
import { describePlace, SettingError, type Place } from "./rules.js";
import { lineOf, parseLoosely } from "./syntax.js";

export interface Config extends Contents, ConfigFolder {
  /** The file, for messages. */
  readonly label: string;
  /** Runs a check of its contents, and turns a fault into an error with the line. */
  checking<T>(check: () => T): Promise<T>;
}

const KEY = "omnifx";
const CONFIG_BYTES = 1024 * 1024;

/** The config that `given` names, else the nearest one. */
export async function loadConfig(
  cwd: string,
  given: string | false | undefined,
): Promise<Config | undefined> {
  if (given === false) return undefined;
  if (given !== undefined) {
    const path = resolve(cwd, given);
    const config = await readConfig(path, cwd, false);
    if (config) return config;
    const mend = 'Add one, or run "omnifx-codegen init".';
    throw new InputError({ file: displayPath(cwd, path), cause: `It has no "${KEY}" key.`, mend });
  }
  for (const { folder, isWorkspace } of configFolders(cwd)) {
    const found: Config[] = [];
    for (const path of [CONFIG_FILE, "package.json"].map((name) => join(folder, name))) {
      const config = existsSync(path) && (await readConfig(path, cwd, isWorkspace));
      if (config) found.push(config);
    }
    const [config, other] = found;
    if (config && other) {
      const cause = `The "${KEY}" key of ${other.label} is a config too.`;
      throw new InputError({ file: config.label, cause, mend: "Keep one of them." });
    }
    if (config) return config;
  }
  return undefined;
}

async function readConfig(
  path: string,
  cwd: string,
  isWorkspace: boolean,
): Promise<Config | undefined> {
  const file = displayPath(cwd, path);
  const isManifest = basename(path) === "package.json";
  const bytes = readBytes(path, file);
  const readable = ignoreInputError(() => decodeWithGuesses(bytes, file));
  // A package.json that holds nothing of ours is no config, whatever its faults.
  if (isManifest && !/"omnifx"\s*:/.test(readable?.text ?? bytes.toString())) return undefined;
  const decoded = readable ?? decodeWithGuesses(bytes, file);
  const top = isManifest ? [KEY] : [];
  const data = parse(decoded, file, top);
  if (data === undefined) return undefined;

  async function checking<T>(check: () => T): Promise<T> {
    try {
      return check();
    } catch (error) {
      if (!(error instanceof SettingError)) throw error;
      const place = [...top, ...error.place];
      const line = lineOf(decoded.text, file, place);
      const cause = `${place.length > 0 ? describePlace(place) : "A config"} ${error.complaint}`;
      throw new InputError({ file, line, cause, mend: error.mend });
    }
  }

  const contents = await checking(() => readContents(data));
  return { ...contents, label: file, folder: dirname(path), isWorkspace, checking };
}

function readBytes(path: string, file: string): Buffer {
  const stats = onDisk(file, () => statSync(path));
  const mend = `Give the path of a config, such as ${CONFIG_FILE}.`;
  if (!stats.isFile()) throw new InputError({ file, cause: "This is not a file.", mend });
  if (stats.size > CONFIG_BYTES) {
    const cause = `It holds ${megabytes(stats.size)}, and the limit is ${megabytes(CONFIG_BYTES)}.`;
    throw new InputError({ file, cause, mend });
  }
  return onDisk(file, () => readFileSync(path));
}

function parse(decoded: Decoded, file: string, top: Place): unknown {
  try {
    const data = JSON.parse(decoded.text) as Record<string, unknown>;
    // JSON.parse drops the first of two equal keys without a word, and a string goes with it.
    const strings = (json: string) => json.match(/"(?:[^"\\]|\\.)*"/g)?.length;
    const isWhole = strings(JSON.stringify(data)) === strings(decoded.text);
    if (isWhole && decoded.guessedLines.size === 0) return top.length > 0 ? data[KEY] : data;
  } catch {
    // It has comments, trailing commas or a fault, and the full parser can tell which.
  }
  return parseLoosely(decoded, file, top);
}
