const MB = 1024 * 1024;

/** Bounds on input, well above real use. docs/versions.md explains each. */
export const LIMITS = {
  rivBytes: 128 * MB,
  namingBytes: 1 * MB,
  zipBytes: 256 * MB,
  /** What one zip may unpack to, over the entries that are read. */
  unzippedBytes: 160 * MB,
  zipEntries: 10_000,
  /** Objects of a `.riv` that the reader keeps: names, states and transitions, not artwork. */
  objects: 500_000,
  /** The names and text of a `.riv` in all, and again what its paths and references repeat. */
  textBytes: 16 * MB,
  /** Levels of nested artboards or view models in one path. */
  depth: 32,
  /** Nested and property paths in one file. */
  paths: 100_000,
} as const;

export const megabytes = (bytes: number): string => `${Math.ceil(bytes / MB)} MB`;
