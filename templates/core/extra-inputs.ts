// The inputs that a pack has beyond those of the vendor's manual.
import { resolve, type Choice, type Members, type Pack } from "./pack.js";

type Extra<P extends Pack> = P["extraInputs"];

type ValueOf<Input> = Input extends Members
  ? Choice<Input>
  : Input extends "boolean"
    ? boolean
    : number;

export type ExtraTrigger<P extends Pack> = {
  [Name in keyof Extra<P> & string]: "trigger" extends Extra<P>[Name] ? Name : never;
}[keyof Extra<P> & string];

/** An input that is left out, or `undefined`, keeps its value. */
export type ExtraValues<P extends Pack> = keyof Extra<P> extends never
  ? Record<string, never>
  : {
      [Name in keyof Extra<P> as Extra<P>[Name] extends "trigger" ? never : Name]?:
        ValueOf<Extra<P>[Name]> | undefined;
    };

function typeOf(pack: Pack, name: string, what: "input" | "trigger"): Pack["extraInputs"][string] {
  const fitting = Object.entries(pack.extraInputs).filter(
    ([, type]) => (type === "trigger") === (what === "trigger"),
  );
  const [, type] = fitting.find(([each]) => each === name) ?? [];
  if (type !== undefined) return type;
  const valid = fitting.map(([each]) => each).join(", ");
  const advice = valid ? `Use one of ${valid}.` : `This pack has no extra ${what}s.`;
  throw new RangeError(`Invalid ${what}: ${JSON.stringify(name)}. ${advice}`);
}

export function checkTrigger(pack: Pack, name: string): void {
  typeOf(pack, name, "trigger");
}

/** The value for each input that is given. It throws if any is wrong. */
export function extraValues(
  pack: Pack,
  given: unknown,
): [input: string, value: number | boolean][] {
  const entries = Object.entries(given ?? {}).filter(([, value]) => value !== undefined);
  return entries.map(([name, value]: [string, unknown]) => {
    const type = typeOf(pack, name, "input");
    if (typeof type === "object") return [name, resolve(name, type, value)];
    if (typeof value === type && !Number.isNaN(value)) return [name, value as number | boolean];
    throw new RangeError(`Invalid ${name}: ${JSON.stringify(value)}. Use a ${type}.`);
  });
}
