export { findPack, PackNotFound, type FindPackOptions } from "./pack.js";
export { findRivFiles } from "./riv-files.js";
export type { FindOptions, Loaded, RivFile, Source } from "./source.js";
