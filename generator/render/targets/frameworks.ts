import type { Target } from "../target.js";
import { web } from "./web.js";

const react: Target = (model, options) => [
  ...web(model, options),
  ...(model.pack ? [{ path: "react.tsx", template: "react/icons.tsx.hbs" }] : []),
];

export const FRAMEWORKS: Readonly<Record<string, Target>> = { react };
