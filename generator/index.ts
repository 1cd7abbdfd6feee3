export { InputError, UsageError, type Problem } from "./base/problems.js";
export type { GenerateOptions, Settings } from "./project/config/options.js";
export { inspect } from "./commands/inspect/index.js";
export type * from "./commands/inspect/types.js";
export type * from "./model/types.js";
export { generate } from "./pipeline/generate.js";
export { GenerateError, type Output, type Report } from "./pipeline/report.js";
