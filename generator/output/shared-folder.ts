// The runtime is the same for every Rive file, so the output folders of one `out` share a copy.

/** Templates import from this folder, as if it lay in their own output folder. */
export const TEMPLATE_RUNTIME = "runtime/";

/**
 * The folder's name. Outputs that need different runtimes get different folders.
 *
 * @param differences Short words for what sets this runtime apart from the default one.
 */
export const sharedFolderName = (differences: readonly string[]): string =>
  ["_runtime", ...differences].join("-");

export const isSharedFolder = (name: string): boolean => /^_runtime(-[\w-]+)?$/.test(name);

/** Whether a path, as seen from an output folder, is that of a shared file. */
export const isShared = (path: string): boolean => path.startsWith("../");
