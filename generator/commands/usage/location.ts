import type { Site } from "./types.js";

/** A place in the app's code, in the form that editors and CI link. */
export const where = ({ file, line, column }: Site): string => `${file}:${line}:${column}`;
