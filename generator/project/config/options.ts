import { resolve } from "node:path";
import type { Renames } from "../../model/namer.js";
import type { Runtime } from "../app/rive-package.js";

/** What can be chosen for each pack or file. Each has a flag of the same name, but for `rename`. */
export interface Settings {
  /** A naming file to use in place of the pack's `NAMING.md`. */
  readonly naming?: string | undefined;
  /** Output goes to `<out>/<name>/`. `generated` by default. */
  readonly out?: string | undefined;
  /** By default `web` and the frameworks in the app's `package.json`. */
  readonly target?: string | readonly string[] | undefined;
  /** What draws icons: Rive's runtime, which is the default, or recorded frames in an inline SVG. */
  readonly renderer?: "rive" | "svg" | undefined;
  /** The only icons to generate, by name or number. A string can list several, with commas. */
  readonly icons?: string | readonly (string | number)[] | undefined;
  /** Gives the copy of the `.riv` a view model with a property for each input. */
  readonly convertInputs?: boolean | undefined;
  /** Looks among the sample packs that ship with omnifx-codegen. */
  readonly sample?: boolean | undefined;
  /** Emits `.js` and `.d.ts` in place of TypeScript. */
  readonly js?: boolean | undefined;
  /** Whether to run Prettier. By default, when the app has a config for it. */
  readonly format?: boolean | undefined;
  /** How relative imports end. By default, as the app's tsconfig needs. */
  readonly importExtension?: "js" | "ts" | "none" | undefined;
  /** The Rive runtime for the web. By default, the one that the app has. */
  readonly runtime?: Runtime | undefined;
  /** Lets the app's bundler serve the `.riv` and Rive's WebAssembly, so that code needs no URL. */
  readonly bundle?: boolean | undefined;
  /** Emits each icon as a still picture, which is shown until Rive has loaded. */
  readonly stills?: boolean | undefined;
  /** A folder to copy the `.riv` to, such as the one that the app serves. */
  readonly copyTo?: string | undefined;
  /** Draws each icon into its doc comment. */
  readonly pictures?: boolean | undefined;
  /** A folder of templates that override the built-in ones or add targets. */
  readonly templates?: string | undefined;
  /** The package or namespace of native code. */
  readonly namespace?: string | undefined;
  /** New names for values: `{ BackgroundStyle: { Pulm: "Plum" } }`. */
  readonly rename?: Renames | undefined;
  /** Lets a number input take only the whole values that its state machine tests. */
  readonly narrowInputs?: boolean | undefined;
  /** Turns warnings into errors. */
  readonly strict?: boolean | undefined;
  /** Passes, and keeps the earlier output, when the pack is not there. */
  readonly ifPresent?: boolean | undefined;
}

export interface GenerateOptions extends Settings {
  /** The folder that paths are relative to. The current one by default. */
  readonly cwd?: string | undefined;
  /** A config file, or `false` for none. By default, the nearest one from `cwd` upwards. */
  readonly config?: string | false | undefined;
  /** Icon packs: each a name, a folder, a `.riv` or the vendor's zip. */
  readonly pack?: string | readonly string[] | undefined;
  /** Any Rive files, or folders of them. */
  readonly riv?: string | readonly string[] | undefined;
  /** Writes nothing, and fails if any file is stale, missing or left over. */
  readonly check?: boolean | undefined;
  /** Generates even if nothing seems to have changed. It never overwrites a file of the user's. */
  readonly force?: boolean | undefined;
}

/** One `--pack` or `--riv`, with all that applies to it. */
export interface Job {
  readonly kind: "pack" | "file";
  /** What the user gave: a name or a path. */
  readonly spec: string;
  /** The folder that `spec` and the paths in `settings` are relative to. */
  readonly root: string;
  readonly settings: Settings;
  /** Those of them that its entry in the config sets, and its neighbours may not share. */
  readonly own?: Settings | undefined;
  /** The config that lists it, unless a flag sends its output elsewhere. */
  readonly config?: JobConfig | undefined;
  /** For one `--riv` file, the folder that the config lists it with. */
  readonly listedFolder?: string | undefined;
}

export interface JobConfig {
  readonly path: string;
  /** The `out` folders of all its entries, relative to it. */
  readonly outs: readonly string[];
  /** Whether this run generates all of its entries. */
  readonly runsAllEntries: boolean;
}

/** The absolute folder that holds a job's output folders. */
export const outOf = ({ root, settings }: Pick<Job, "root" | "settings">): string =>
  resolve(root, settings.out ?? "generated");

/** The absolute path that a job's `spec` means, if that is a path. */
export const pathOf = ({ root, spec }: Job): string => resolve(root, spec);

/** The SVG renderer loads no `.riv`, so its pack is converted only for `copyTo`. */
export function convertsInputs({ kind, settings }: Job): boolean {
  const hasNoCopy = kind === "pack" && settings.renderer === "svg" && settings.copyTo === undefined;
  return settings.convertInputs === true && !hasNoCopy;
}
