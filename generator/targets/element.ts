import { commonJsSteps } from "./angular.js";
import { lines, spellParts, type Example, type FirstIcon, type SnippetContext } from "./snippet.js";
import type { Target } from "./target.js";
import { componentFiles } from "./typescript/components.js";
import { codeFolder, sitePlacement } from "./typescript/placement.js";
import { componentSyntax, importOf, srcAttribute } from "./typescript/snippets.js";

const enumImport = (context: SnippetContext, { color }: FirstIcon) =>
  `import { ${color ? "ColorStyle, " : ""}Icon } from ${importOf(context, "index.ts")};`;

function angularExample(context: SnippetContext, first: FirstIcon): Example {
  const { icon, color } = first;
  const bindings = `[icon]="icon"${color ? ' [color]="color"' : ""}`;
  return {
    code: lines(
      'import { Component, CUSTOM_ELEMENTS_SCHEMA } from "@angular/core";',
      enumImport(context, first),
      first.imports,
      "",
      "@Component({",
      '  selector: "app-first-icon",',
      "  schemas: [CUSTOM_ELEMENTS_SCHEMA],",
      `  template: \`<omni-icon ${srcAttribute(context)}${bindings}></omni-icon>\`,`,
      "})",
      "export class FirstIcon {",
      `  icon: Icon = Icon.${icon.id};`,
      ...(color ? [`  color: ColorStyle = ColorStyle.${color.id};`] : []),
      "}",
    ),
    steps: commonJsSteps(context),
  };
}

function plainExample(context: SnippetContext, first: FirstIcon): Example {
  return {
    code: lines(
      enumImport(context, first),
      `import { OmniIcon } from ${importOf(context, "element.ts")};`,
      "",
      "const icon = document.body.appendChild(new OmniIcon());",
      ...(context.url ? [`icon.src = "${context.url}";`] : []),
      `icon.icon = Icon.${first.icon.id};`,
      ...(first.color ? [`icon.color = ColorStyle.${first.color.id};`] : []),
    ),
  };
}

export const element: Target = {
  name: "element",
  aliases: ["solid", "lit", "html", "webcomponent", "webcomponents", "customelement"],
  rive: "web",
  isWantedBy: (packages) => ["@angular/core", "solid-js", "lit"].some((name) => packages.has(name)),
  placeIn: (project) =>
    project.packages.has("@angular/core") && !project.has("public")
      ? { out: codeFolder(project), copyTo: "src/assets", servedAt: "/assets/" }
      : sitePlacement(project),
  files: componentFiles("element", { extension: "ts" }),
  iconSyntax: (pack, context) => ({
    ...componentSyntax(pack, context, "HTML", "element.ts"),
    imports: `import ${importOf(context, "element.ts")};`,
    open: `<omni-icon ${srcAttribute(context)}`,
    parts: spellParts(pack, (option, _, { id }) => `${option}="${id}"`),
    close: "></omni-icon>",
  }),
  example(context, first) {
    const example = context.packages.has("@angular/core") ? angularExample : plainExample;
    return first && example(context, first);
  },
};
