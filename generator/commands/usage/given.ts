// What an expression that is given as an icon or a style can be.
import { ts } from "ts-morph";
import type { Flow } from "../../analysis/flow.js";
import * as syntax from "../../analysis/syntax.js";
import type { Search } from "./context.js";
import { partsOf, type OwnedSet } from "./owners.js";

/** Whether it can only be constants such as `Icon.Menu`, which are found where they are written. */
export function isConstant(search: Search, node: ts.Node, depth = 0): boolean {
  const access = syntax.accessOf(node);
  if (access && search.owners.setAt(access.object)) return true;
  const value = depth < 8 && valueOfConst(search.flow, node);
  return !!value && syntax.outcomes(value).every((each) => isConstant(search, each, depth + 1));
}

function valueOfConst(flow: Flow, node: ts.Node): ts.Node | undefined {
  const [declaration] = flow.declarationsOf(node);
  const isConst =
    declaration &&
    ts.isVariableDeclaration(declaration) &&
    ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const;
  return isConst ? declaration.initializer : undefined;
}

/** The names and numbers that a value can be, with `undefined` for any other. */
export function valuesOf(
  { app: { checker }, flow, owners }: Search,
  node: ts.Node,
  { bindings, set }: OwnedSet,
): (string | number | undefined)[] {
  // Under the setting `icons`, two names can be the whole set, so their type would say "any icon".
  const written = syntax.outcomes(valueOfConst(flow, node) ?? node);
  if (written.every(ts.isStringLiteralLike)) return written.map(({ text }) => text);
  const type = checker.getNonNullableType(checker.getTypeAtLocation(node));
  const parts = partsOf(type);
  const isOurs = owners.setOfValues(type) ?? owners.setOfNames(type);
  if (isOurs && parts.length >= (bindings.sets.get(set)?.size ?? 0)) return [undefined];
  return parts
    .filter((part) => !owners.setOfValues(part))
    .map(
      (part) =>
        flow.constantOf(node) ??
        (part.isStringLiteral() || part.isNumberLiteral() ? part.value : undefined),
    );
}
