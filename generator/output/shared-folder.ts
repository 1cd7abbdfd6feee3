// The runtime is the same for every Rive file, so the output folders of one `out` share a copy.

/** Templates import from this folder. An output with a copy of its own has it there. */
export const TEMPLATE_RUNTIME = "runtime/";

export const SHARED_FOLDER = "_runtime";

/** Earlier releases wrote a folder for each kind of runtime, such as `_runtime-lazy`. */
export const isSharedFolder = (name: string): boolean => /^_runtime(-[\w-]+)?$/.test(name);

/** Whether a path, as seen from an output folder, is that of a shared file. */
export const isShared = (path: string): boolean => path.startsWith("../");
