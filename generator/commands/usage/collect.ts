import type { ts } from "ts-morph";
import { looseKey } from "../../model/identifiers.js";
import { nameOf } from "./bindings.js";
import type { Flow } from "./flow.js";
import { partsOf, type OwnedSet, type Owners } from "./owners.js";
import { siteAt, type App, type Unit } from "./program.js";
import * as syntax from "./syntax.js";
import { OPTIONS, type Bindings, type UsageReport, type Use } from "./types.js";

export interface Search {
  readonly app: App;
  readonly flow: Flow;
  readonly owners: Owners;
  /** Every name and number of every set. No other literal is worth a question to the compiler. */
  readonly literals: ReadonlySet<string | number>;
}

/** Gathers the uses in one file, each once however many ways lead to it. */
export function collectUses({ app: { checker }, flow, owners }: Search, unit: Unit) {
  const uses = new Map<string, Use>();
  const dynamic = new Map<number, UsageReport["dynamic"][number]>();

  function add(
    at: number,
    { bindings, set }: OwnedSet,
    given: string | number,
    more: Partial<Use> = {},
  ) {
    const values = bindings.sets.get(set);
    const [name, value] =
      typeof given === "number" ? [nameOf(values, given), given] : [given, values?.get(given)];
    const form = typeof given === "number" ? "number" : "name";
    const key = `${at} ${name ?? value}`;
    if (uses.get(key)?.certain) return;
    uses.set(key, {
      ...siteAt(unit, at),
      pack: bindings.name,
      set,
      name,
      value,
      form,
      certain: true,
      ...more,
    });
  }

  function addDynamic(node: ts.Node, { bindings, set }: OwnedSet): void {
    if (set === "Icon")
      dynamic.set(node.getStart(), { ...siteAt(unit, node.getStart()), pack: bindings.name });
  }

  /** An expression that is known to be given as a value of the set. */
  function addGiven(
    expression: ts.Node,
    owned: OwnedSet,
    isAttribute = false,
    certain = true,
  ): void {
    for (const node of syntax.outcomes(expression)) {
      const type = checker.getNonNullableType(checker.getTypeAtLocation(node));
      // A constant is found where it is written.
      if (owners.setOfValues(type) || owners.setOfNames(type)) {
        if (partsOf(type).length >= (owned.bindings.sets.get(owned.set)?.size ?? 0))
          addDynamic(node, owned);
        continue;
      }
      const access = syntax.accessOf(node);
      if (access && owners.setAt(access.object)) continue;
      for (const part of partsOf(type)) {
        const given =
          flow.constantOf(node) ??
          (part.isStringLiteral() || part.isNumberLiteral() ? part.value : undefined);
        if (given === undefined) addDynamic(node, owned);
        else
          add(node.getStart(), owned, isAttribute ? fromAttribute(given, owned) : given, {
            certain,
          });
      }
    }
  }

  function addOption(
    key: string,
    value: ts.Node | undefined,
    bindings: Bindings,
    isAttribute = false,
    certain = true,
  ) {
    const set = OPTIONS.get(key);
    if (set && value) addGiven(value, { bindings, set }, isAttribute, certain);
  }

  return { uses, dynamic, add, addDynamic, addOption };
}

/** An element's attribute holds a number as text, or a name in any case: `arrow-left`. */
export function fromAttribute(
  given: string | number,
  { bindings, set }: OwnedSet,
): string | number {
  if (typeof given === "number" || /^\d+$/.test(given)) return Number(given);
  const names = [...(bindings.sets.get(set)?.keys() ?? [])];
  return names.includes(given)
    ? given
    : (names.find((name) => looseKey(name) === looseKey(given)) ?? given);
}
