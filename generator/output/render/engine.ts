import { readFileSync } from "node:fs";
import type { TemplateDelegate } from "handlebars";
import { memoize } from "../../base/memoize.js";
import { buildInfo, ownPath } from "../../base/own-package.js";
import { InputError } from "../../base/problems.js";
import { compile } from "./compile.js";
import { HELPERS } from "./options.js";
import { templateError } from "./template-error.js";

/** A user's `--templates` folder, already read. */
export interface UserTemplates {
  readonly label: string;
  /** Text by relative path, with forward slashes. */
  readonly files: ReadonlyMap<string, string>;
}

export interface Engine {
  readonly user: UserTemplates | undefined;
  /** Renders a `.hbs` file. */
  render(template: string, context: object): string;
  /** The text of a file that is copied as it is, if there is one. */
  source(path: string): string | undefined;
}

/** A user's file overrides the built-in one at the same path. */
export function createEngine(user?: UserTemplates): Engine {
  const source = (path: string) => user?.files.get(path) ?? readBuiltIn(path);

  const load = memoize((name: string): TemplateDelegate | undefined => {
    const text = source(name);
    if (text === undefined) return undefined;
    const template = compile(name, text);
    if (!user?.files.has(name)) return template;
    return (context, options) => {
      try {
        return template(context, options);
      } catch (error) {
        throw error instanceof InputError
          ? error
          : templateError(`${user.label}/${name}`, text, error);
      }
    };
  });

  /** Handlebars copies the partials that it is given, so each must be known beforehand. */
  const partials = Object.fromEntries(
    [...buildInfo().templates.filter((name) => name.includes("/_")), ...(user?.files.keys() ?? [])]
      .filter((name) => name.endsWith(".hbs"))
      .map((name): [string, TemplateDelegate] => [
        name.slice(0, -".hbs".length),
        (context, options) => load(name)?.(context, options) ?? "",
      ]),
  );

  return {
    user,
    render(name, context) {
      const template = load(name);
      if (!template) throw new Error(`The template ${name} is missing.`);
      return template(context, { helpers: HELPERS, partials });
    },
    source,
  };
}

export const readBuiltIn = memoize((path: string): string | undefined => {
  if (!buildInfo().templates.includes(path)) return undefined;
  return readFileSync(ownPath("templates", path), "utf8").replaceAll("\r\n", "\n");
});
