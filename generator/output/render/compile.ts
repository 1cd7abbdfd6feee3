import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import type Handlebars from "handlebars";
import { ownPath } from "../../base/own-package.js";
import { COMPILE_OPTIONS } from "./options.js";

interface Precompiled {
  readonly source: string;
  readonly compiled: TemplateSpecification;
}

const load = createRequire(ownPath("package.json"));

/** This is `handlebars/runtime` as one file, which loads in a third of the time of its 21. */
const runtime = load("handlebars/dist/handlebars.runtime.js") as typeof Handlebars;

/** Uses what the build compiled from this very text. Only other text needs the slow compiler. */
export function compile(name: string, text: string): Handlebars.TemplateDelegate {
  const path = ownPath("dist/templates", `${name}.cjs`);
  const built = existsSync(path) ? (load(path) as Precompiled) : undefined;
  if (built?.source === text) return runtime.template(built.compiled);
  return (load("handlebars") as typeof Handlebars).compile(text, COMPILE_OPTIONS);
}
