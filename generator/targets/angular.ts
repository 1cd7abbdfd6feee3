import { lines, spellParts, type SnippetContext } from "./snippet.js";
import type { ProjectFolder, Target } from "./target.js";
import { componentFiles } from "./typescript/components.js";
import { componentSyntax, srcAttribute } from "./typescript/snippets.js";

/** The first with `afterRenderEffect`, and with components that are standalone by default. */
const OLDEST_ANGULAR = 19;

/** A file's name as part of a selector, in which Angular allows only ASCII. */
function selectorWords(name: string): string {
  const ascii = name.replace(/[^\0-\x7f]/gu, (sign) => `-${sign.codePointAt(0)?.toString(16)}-`);
  return (ascii.toLowerCase().match(/[a-z\d]+/g) ?? ["file"]).join("-");
}

export function commonJsSteps({ options: { renderer, runtime } }: SnippetContext): string[] {
  const step = `Rive is CommonJS, so list "${runtime}" under "allowedCommonJsDependencies" in angular.json to silence the build's warning.`;
  return renderer === "rive" ? [step] : [];
}

const entryFiles = componentFiles("angular", { extension: "ts" });

// No package asks for it. An Angular app without a `target` setting has always had the element, and
// may import it even if its output is not in the checkout. `init` writes that setting.
export const angular: Target = {
  name: "angular",
  aliases: ["ng", "analog"],
  rive: "web",
  files: (model, options) =>
    entryFiles(model, options).map((file) => ({
      ...file,
      context: { ...file.context, tagName: selectorWords(model.name) },
    })),
  iconSyntax: (pack, context) => ({
    ...componentSyntax(pack, context, "Angular", "angular.ts"),
    open: `<omnifx-icon ${srcAttribute(context)}`,
    parts: spellParts(pack, (option, set, { id }) => `[${option}]="${set.id}.${id}"`),
  }),
  example: (context, first) =>
    first && {
      code: lines(
        'import { Component } from "@angular/core";',
        first.imports,
        "",
        "@Component({",
        '  selector: "app-first-icon",',
        "  imports: [OmniIcon],",
        `  template: \`${first.code}\`,`,
        "})",
        "export class FirstIcon {",
        "  protected readonly Icon = Icon;",
        ...(first.color ? ["  protected readonly ColorStyle = ColorStyle;"] : []),
        "}",
      ),
      steps: commonJsSteps(context),
    },
};

/**
 * The targets for a new config: `angular` in place of `element`, unless the app has the element in
 * its output already, or an Angular that is too old.
 */
export function preferAngular(
  targets: readonly string[],
  project: ProjectFolder,
  out: string,
): readonly string[] {
  const major = /"@angular\/core"\s*:\s*"[\^~=v]?(\d+)/.exec(project.read("package.json"))?.[1];
  const isTooOld = Number(major) < OLDEST_ANGULAR;
  const hasElement = project
    .foldersIn(out)
    .some((name) => ["ts", "js"].some((ending) => project.has(`${out}/${name}/element.${ending}`)));
  if (!project.packages.has("@angular/core") || isTooOld || hasElement) return targets;
  return targets.map((name) => (name === "element" ? angular.name : name));
}
