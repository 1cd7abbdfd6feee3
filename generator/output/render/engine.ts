import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { TemplateDelegate } from "handlebars";
import runtime from "handlebars/runtime";
import { ownPath } from "../../base/paths.js";
import { InputError } from "../../base/problems.js";
import { listBuiltIn } from "./built-in.js";
import { COMPILE_OPTIONS, HELPERS } from "./options.js";
import { templateError } from "./template-error.js";

/** A user's `--templates` folder, already read. */
export interface UserTemplates {
  readonly label: string;
  /** Text by relative path, with forward slashes. */
  readonly files: ReadonlyMap<string, string>;
}

export interface Engine {
  /** Renders a `.hbs` file. */
  render(template: string, context: object): string;
  /** The text of a file that is copied as it is, if there is one. */
  source(path: string): string | undefined;
}

/** A user's file overrides the built-in one at the same path. Only then is the compiler loaded. */
export async function createEngine(user?: UserTemplates): Promise<Engine> {
  const compiler = user && (await import("handlebars")).default;
  const templates = new Map<string, TemplateDelegate>();
  const sources = new Map<string, string | undefined>();

  function compile(name: string): TemplateDelegate | undefined {
    const text = user?.files.get(name);
    if (user && compiler && text !== undefined) {
      const template = compiler.compile(text, COMPILE_OPTIONS);
      return (context, options) => {
        try {
          return template(context, options);
        } catch (error) {
          throw error instanceof InputError
            ? error
            : templateError(`${user.label}/${name}`, text, error);
        }
      };
    }
    const compiled = ownPath("dist/templates", `${name}.cjs`);
    if (name.includes("..") || !existsSync(compiled)) return undefined;
    return runtime.template(createRequire(compiled)(compiled) as TemplateSpecification);
  }

  function load(name: string): TemplateDelegate | undefined {
    const template = templates.get(name) ?? compile(name);
    if (template) templates.set(name, template);
    return template;
  }

  /** Handlebars copies the partials that it is given, so each must be known beforehand. */
  const partials = Object.fromEntries(
    [...listBuiltIn().filter((name) => name.includes("/_")), ...(user?.files.keys() ?? [])]
      .filter((name) => name.endsWith(".hbs"))
      .map((name): [string, TemplateDelegate] => [
        name.slice(0, -".hbs".length),
        (context, options) => load(name)?.(context, options) ?? "",
      ]),
  );

  return {
    render(name, context) {
      const template = load(name);
      if (!template) throw new Error(`The template ${name} is missing. Run "npm run build".`);
      return template(context, { helpers: HELPERS, partials });
    },
    source(path) {
      if (!sources.has(path)) sources.set(path, user?.files.get(path) ?? readBuiltIn(path));
      return sources.get(path);
    },
  };
}

function readBuiltIn(path: string): string | undefined {
  const file = ownPath("templates", path);
  return existsSync(file) ? readFileSync(file, "utf8").replaceAll("\r\n", "\n") : undefined;
}
