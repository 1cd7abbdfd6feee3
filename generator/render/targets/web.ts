import type { Target, TargetFile } from "../target.js";

/** The pack's controller, on which every TypeScript adapter rests. */
export const CONTROLLER: TargetFile = { path: "controller.ts", template: "core/controller.ts.hbs" };

export const web: Target = (model) => {
  return model.pack ? [CONTROLLER, { path: "web.ts", template: "web/icons.ts.hbs" }] : [];
};
