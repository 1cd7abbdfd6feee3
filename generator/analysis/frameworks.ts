// Follows a value through what React, Vue, Svelte, Astro and Angular add to the language: state, refs and props.
import { ts } from "ts-morph";
import * as syntax from "./syntax.js";
import { withDefault, type Origin, type Trail } from "./trail.js";

/** Follows a path into the props that a component's file is given. */
export type Props = (path: readonly string[]) => Origin[];

/** Calls that give back their first argument, as far as its names go. */
const TRANSPARENT =
  /^(freeze|useCallback|memo|forwardRef|observer|callback|markRaw|reactive|\$state|\$derived|\$bindable)$/;
/** Calls that keep their first argument under `current` or `value`. */
const BOXES = /^(useRef|createRef|ref|shallowRef|computed)$/;

export function inFrameworkCall(
  call: ts.CallExpression,
  trail: Trail,
  props: Props,
): Origin[] | undefined {
  const [first, second] = call.arguments;
  const name = syntax.lastName(call.expression);
  const [step = "", ...rest] = trail.path;
  if (first && TRANSPARENT.test(name)) return trail.next(first);
  if (BOXES.test(name) && /^(current|value)$/.test(step)) {
    if (name !== "computed") return trail.next(first, rest);
    const results = first ? syntax.returnsOf(first) : [];
    return results.length > 0 ? results.flatMap((each) => trail.next(each, rest)) : undefined;
  }
  if (name === "toRefs" && rest[0] === "value") return trail.next(first, [step, ...rest.slice(1)]);
  if (name === "useState" && step === "0") {
    const values = [first, ...stateChanges(call)];
    return values.flatMap((each) => trail.next(each, rest, { isTentative: true }));
  }
  if (step === "") return undefined;
  if (name === "$props") return props(trail.path);
  if (name === "defineProps") return declaredProp(first, trail, props);
  if (name === "withDefaults")
    return withDefault(trail.next(first), syntax.propertyOf(second, step), trail, rest);
  return undefined;
}

/** What the setter of a `useState` is called with. Where it is passed on, it stands for any value. */
function stateChanges(call: ts.CallExpression): (ts.Node | undefined)[] {
  const pattern = ts.isVariableDeclaration(call.parent) && call.parent.name;
  if (!pattern || !ts.isArrayBindingPattern(pattern)) return [call];
  const [, setter] = pattern.elements;
  const name = setter?.getText();
  const isUse = (node: ts.Node) =>
    ts.isIdentifier(node) && node.text === name && node.parent !== setter;
  return syntax.nodesIn(syntax.scopeOf(call), isUse).map((use) => {
    const { parent } = use;
    return ts.isCallExpression(parent) && parent.expression === use ? parent.arguments[0] : use;
  });
}

/** A Vue prop, with its default from `{ src: { type: String, default: "…" } }`. */
function declaredProp(declarations: ts.Node | undefined, trail: Trail, props: Props): Origin[] {
  const [name = "", ...rest] = trail.path;
  const fallback = syntax.propertyOf(syntax.propertyOf(declarations, name), "default");
  const [made = fallback] = fallback ? syntax.returnsOf(fallback) : [];
  return withDefault(props(trail.path), made, trail, rest);
}

/** The first parameter of a function, if that is a Vue component's `setup`. */
export function inSetup(method: ts.Node, trail: Trail, props: Props): Origin[] | undefined {
  const options = ts.findAncestor(method, ts.isObjectLiteralExpression);
  return syntax.propertyOf(options, "setup") === method
    ? declaredProp(syntax.propertyOf(options, "props"), trail, props)
    : undefined;
}

/** What `this.name`, or a bare name in the template, is in a Vue component: a prop, its data or a computed value. */
export function inVueComponent(source: ts.SourceFile, trail: Trail, props: Props): Origin[] {
  const [name = ""] = trail.path;
  const isNamed = (pattern: RegExp) => (node: ts.Node) =>
    ts.isCallExpression(node) && pattern.test(syntax.lastName(node.expression));
  const exported = source.statements.find(ts.isExportAssignment)?.expression;
  const options = exported && (syntax.argumentsOf(exported)[0] ?? exported);
  const data = syntax.propertyOf(options, "data");
  const held = (data ? syntax.returnsOf(data) : []).map(syntax.unwrap);
  if (held.some((each) => syntax.propertyOf(each, name))) {
    return held.flatMap((each) => trail.next(each, trail.path, { isTentative: true }));
  }
  const computed = syntax.propertyOf(syntax.propertyOf(options, "computed"), name);
  if (computed)
    return syntax.returnsOf(computed).flatMap((each) => trail.next(each, trail.path.slice(1)));
  const declared = syntax.propertyOf(options, "props");
  if (declared && syntax.nodesIn(declared, (node) => syntax.keyOf(node) === name).length > 0)
    return declaredProp(declared, trail, props);
  // The props of `defineProps<Props>()` may be listed elsewhere, so the name counts if it is passed.
  const [macro] = syntax.nodesIn(source, isNamed(/^(withDefaults|defineProps)$/));
  const origins = macro ? trail.next(macro) : [];
  return origins.some(({ node }) => node) ? origins : [];
}

/** Whether a Vue template reads this variable's `value` without saying so. */
export function isVueRef(declaration: ts.Node | undefined): boolean {
  const call = declaration && ts.findAncestor(declaration, ts.isVariableDeclaration)?.initializer;
  const name = call && ts.isCallExpression(call) ? syntax.lastName(call.expression) : "";
  return BOXES.test(name) || name === "toRefs";
}

export const isAngularInput = (node: ts.Node): node is ts.PropertyDeclaration =>
  ts.isPropertyDeclaration(node) &&
  (ts.getDecorators(node) ?? []).some((each) => each.getText() === "@Input()");

/** Svelte's `export let name`. */
export const isExportedLet = (node: ts.Node | undefined): node is ts.VariableDeclaration =>
  node !== undefined &&
  ts.isVariableDeclaration(node) &&
  (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export) !== 0 &&
  (ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const) === 0;

/** The specifier in `lazy(() => import("./Player"))`, which gives that file's default export. */
export function lazyImportOf(call: ts.CallExpression): ts.Node | undefined {
  const [loader] = call.arguments;
  if (!loader || !/^(lazy|dynamic|defineAsyncComponent)$/.test(syntax.lastName(call.expression)))
    return undefined;
  const [result] = syntax.returnsOf(loader).map(syntax.unwrap);
  const isImport =
    result && ts.isCallExpression(result) && result.expression.kind === ts.SyntaxKind.ImportKeyword;
  return isImport ? result.arguments[0] : undefined;
}
