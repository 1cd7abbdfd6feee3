import { identify } from "../../model/identifiers.js";
import type { Style } from "./language.js";

/** Something to name. */
export interface Wish {
  /** Tells it from the others of its scope, whatever their order. */
  readonly key: string;
  /** In the model's PascalCase. */
  readonly id: string;
}

export interface ScopeRules {
  /** Names that this scope may not hide. */
  readonly outer?: ReadonlySet<string>;
  /** What the compiler tells names apart by, if that is less than their spelling. */
  readonly signature?: (name: string, key: string) => string;
  readonly quoted?: ReadonlySet<string> | undefined;
}

/**
 * Spells the names of one scope in a language's style. The model's identifiers are unique, but
 * another case style or a smaller alphabet can make two of them equal again.
 */
export function nameScope(
  wishes: readonly Wish[],
  { spell, reserved }: Style,
  { outer, signature = (name) => name, quoted }: ScopeRules = {},
): (key: string) => string {
  const isReserved = (name: string) => reserved.has(name) || outer?.has(name) === true;
  const spelled = wishes.map(({ key, id }) => {
    const name = spell(id);
    return { key, name: isReserved(name) ? `${name}_` : name };
  });
  const taken = new Set<string>();
  const names = new Map<string, string>();
  for (const { key, id } of identify(
    spelled,
    (each) => each.key,
    (each) => each.name,
  )) {
    let name = id;
    const marks = () => [name, signature(name, key)];
    while (isReserved(name) || marks().some((mark) => taken.has(mark))) name += "_";
    for (const mark of marks()) taken.add(mark);
    names.set(key, quoted?.has(name) ? `\`${name}\`` : name);
  }
  return (key) => {
    const name = names.get(key);
    if (name === undefined) throw new Error(`Nothing was named for ${key}.`);
    return name;
  };
}
