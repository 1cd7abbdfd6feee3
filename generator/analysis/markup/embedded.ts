// Finds the templates within a script: Angular's, and markup in a string, as Lit and `innerHTML` have it.
import { ts } from "ts-morph";
import { eachNode, keyOf, lastName } from "../syntax.js";
import type { Hole } from "./braces.js";
import { ELEMENT } from "./element.js";
import type { Template } from "./template.js";
import { UNKNOWN } from "./writer.js";

/** An Angular component, whose members are the names that its template can use. */
export interface Component {
  readonly name: string;
  readonly isDefaultExport: boolean;
  readonly members: readonly string[];
  readonly templateUrl: string | undefined;
}

export interface Embedded {
  readonly components: Component[];
  readonly templates: { template: Template; component: Component | undefined }[];
}

export function findEmbedded(text: string, extension: string): Embedded {
  const found: Embedded = { components: [], templates: [] };
  if (!text.includes("@Component") && !text.includes(`<${ELEMENT}`)) return found;
  const source = ts.createSourceFile(`/a${extension}`, text, ts.ScriptTarget.Latest, true);
  const owners = new Map<ts.Node | undefined, Component>();
  eachNode(source, (node) => {
    const settings = ts.isClassDeclaration(node) && componentSettings(node);
    if (settings && node.name) {
      const url = settings.get("templateUrl");
      const component = {
        name: node.name.text,
        isDefaultExport: (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Default) !== 0,
        members: [...new Set(node.members.map(({ name }) => keyOf(name)))].filter(Boolean),
        templateUrl: url && ts.isStringLiteralLike(url) ? url.text : undefined,
      };
      found.components.push(component);
      owners.set(settings.get("template"), component);
    }
    if (!ts.isStringLiteralLike(node) && !ts.isTemplateExpression(node)) return;
    const component = owners.get(node);
    if (component || node.getText().includes(`<${ELEMENT}`))
      found.templates.push({ template: templateOf(node, component !== undefined), component });
  });
  return found;
}

function componentSettings(node: ts.ClassDeclaration): Map<string, ts.Node> | undefined {
  const [settings] =
    ts
      .getDecorators(node)
      ?.map(({ expression }) => expression)
      .filter(ts.isCallExpression)
      .find(({ expression }) => lastName(expression) === "Component")?.arguments ?? [];
  if (!settings || !ts.isObjectLiteralExpression(settings)) return undefined;
  const properties = settings.properties.filter(ts.isPropertyAssignment);
  return new Map(properties.map(({ name, initializer }) => [keyOf(name), initializer]));
}

function templateOf(
  node: ts.StringLiteralLike | ts.TemplateExpression,
  isAngular: boolean,
): Template {
  const hole = (start: number, end: number): Hole => ({
    start,
    end,
    code: { text: UNKNOWN, at: start },
  });
  const spans = ts.isTemplateExpression(node) ? node.templateSpans : [];
  const holes = spans.map(({ pos, literal }) => hole(pos - 2, literal.getStart() + 1));
  // Escaped quotes become plain ones, in the same number of characters.
  const text = node
    .getText()
    .slice(1, -1)
    .replace(/\\(["'])(.*?)\\\1/g, " $1$2$1 ");
  const at = node.getStart() + 1;
  if (isAngular) return { text, at, dialect: "angular", holes };
  // A string may stop within a tag, as in `'<omni-icon icon="' + name + '">'`.
  const quote = /=\s*(["'])[^"'<>]*$/.exec(text)?.[1] ?? "";
  const rest = hole(node.end - 1, node.end);
  return { text: `${text}_${quote}>`, at, dialect: "html", holes: [...holes, rest] };
}
