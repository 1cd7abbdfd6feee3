/** A file that was read whole. */
export interface Loaded {
  /** For messages: `packs/core/NAMING.md`, or `omnifx_core.zip/NAMING.md` inside a zip. */
  readonly label: string;
  readonly bytes: Uint8Array;
}

/** A Rive file with all that belongs to it. Later stages need no disk. */
export interface Source {
  /** The output folder's name: the file's stem without `omnifx_`, safe as one path segment. */
  readonly name: string;
  /** The name to serve the file under, such as `omnifx_studio.riv`; one safe path segment. */
  readonly fileName: string;
  readonly riv: Loaded;
  readonly naming?: Loaded | undefined;
  /**
   * True when `naming` only lies in the folder of a `--riv` file, and may be meant for another file
   * there. False when it was asked for, has the file's stem, or belongs to a pack.
   */
  readonly namingIsShared?: boolean | undefined;
  /** The `FEATURES.md` beside the `.riv` or beside its naming file. */
  readonly features?: Loaded | undefined;
  /** The absolute paths that were read. */
  readonly paths: readonly string[];
}

export interface FindOptions {
  /** The app's root, against which paths are resolved. */
  readonly cwd: string;
  /** The path of a naming file to use in place of the one that is found. */
  readonly naming?: string | undefined;
  /** Absolute folders that `--copy-to` writes to. A file directly in one may be a stale copy. */
  readonly copies?: readonly string[] | undefined;
}

/** A Rive file that is not read until it is needed. */
export interface RivFile {
  readonly label: string;
  readonly name: string;
  /** Throws an `InputError` when this file cannot be read. */
  load(): Source;
}
