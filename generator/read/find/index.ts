export { findPack, PackNotFound } from "./pack.js";
export { findRivFiles } from "./riv-files.js";
export type { RivFile, Source } from "./source.js";
