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
  /** The absolute paths that were read. */
  readonly paths: readonly string[];
}
