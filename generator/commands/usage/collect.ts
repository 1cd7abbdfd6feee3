import type { ts } from "ts-morph";
import { looseKey } from "../../model/identifiers.js";
import { nameOf } from "./bindings.js";
import type { Search } from "./context.js";
import { isConstant, valuesOf } from "./given.js";
import type { OwnedSet } from "./owners.js";
import type { Unit } from "../../analysis/program.js";
import { siteAt, type Site } from "../../analysis/site.js";
import * as syntax from "../../analysis/syntax.js";
import { OPTIONS, type Bindings, type UsageReport, type Use } from "./types.js";

/** A place where an icon may be chosen in a way that the search cannot follow. Without a pack, it may be any pack's. */
export type UntracedSite = Site & { readonly pack?: string };

/** Gathers the uses in one file, each once however many ways lead to it. */
export function collectUses(search: Search, unit: Unit) {
  const { origins } = search;
  const uses = new Map<string, Use>();
  const dynamic = new Map<number, UsageReport["dynamic"][number]>();
  const untraced: UntracedSite[] = [];

  function add(
    at: number,
    { bindings, set }: OwnedSet,
    given: string | number,
    more: Partial<Use> = {},
  ) {
    const values = bindings.sets.get(set);
    const [name, value] =
      typeof given === "number" ? [nameOf(values, given), given] : [given, values?.get(given)];
    // With the SVG renderer, `color` also takes a CSS colour, which never begins with a capital.
    if (set === "ColorStyle" && value === undefined && /^[#a-z]/.test(name ?? "")) return;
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

  function addDynamic(node: ts.Node, { bindings, set }: OwnedSet, certain = true): void {
    if (set !== "Icon") return;
    const site = siteAt(unit, node.getStart());
    dynamic.set(node.getStart(), { ...site, pack: bindings.name });
    if (!certain) untraced.push(site);
  }

  /** Options that are not written out in this file. */
  function addHidden(options: ts.Node, { name }: Bindings): void {
    if (origins.of(options, "icon").some(({ node }) => node))
      untraced.push({ ...siteAt(unit, options.getStart()), pack: name });
  }

  /** An expression that is known to be given as a value of the set. */
  function addGiven(
    expression: ts.Node,
    owned: OwnedSet,
    isAttribute = false,
    certain = true,
  ): void {
    for (const node of syntax.outcomes(expression)) {
      // Its type is known only once the files that it comes from are compiled, which this asks for.
      origins.of(node);
      if (isConstant(search, node)) continue;
      for (const given of valuesOf(search, node, owned)) {
        if (given === undefined) addDynamic(node, owned, certain);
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

  return { uses, dynamic, untraced, add, addDynamic, addHidden, addOption };
}

/** An element's attribute holds a number as text, or a name in any case: `arrow-left`. */
function fromAttribute(given: string | number, { bindings, set }: OwnedSet): string | number {
  if (typeof given === "number" || /^\d+$/.test(given)) return Number(given);
  const names = [...(bindings.sets.get(set)?.keys() ?? [])];
  return names.includes(given)
    ? given
    : (names.find((name) => looseKey(name) === looseKey(given)) ?? given);
}
