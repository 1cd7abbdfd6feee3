// Decides, from what the runtime did and from nothing else, whether a value has a state of its own.
import { firstOf, groupBy } from "../../base/lists.js";
import type { Member, ValueSet } from "../../model/types.js";
import { UNNAMED, type Entered } from "./player.js";
import type { Verdict } from "./types.js";

/** The states that one value led to, less those that come without it. */
export type StateSet = ReadonlySet<Entered>;

export interface Evidence {
  readonly set: ValueSet;
  /** By value, for the members and for `invalidValues`. */
  readonly reach: ReadonlyMap<number, StateSet>;
  /** The member, if any, that means "leave it as it starts", such as `BackgroundStyle.None`. */
  readonly neutral: number | undefined;
  /** Whether a value must reach a state that no other does. Levels that add up do not. */
  readonly exclusive: boolean;
  /** Whether the highest value is meant to stand for all above it. */
  readonly openEnded: boolean;
  /** Why equal states might hide a difference, if they might. */
  whyUnproven(reach: StateSet): string | undefined;
}

export interface Finding {
  readonly member: Member;
  readonly reach: StateSet;
  status: Verdict["status"];
  cause?: string;
}

/**
 * Numbers that show where a wrong one leads: one below the values, one above them, and two between
 * them that are too far apart to fall in the range of one value.
 */
export function invalidValues({ min, max }: ValueSet): number[] {
  return [Math.min(min, 0) - 1, max + 1, ...(max - min >= 3 ? [min + 0.5, max - 0.5] : [])];
}

export const constant = (set: ValueSet, { id }: Member): string => `${set.id}.${id}`;

const NOTHING: StateSet = new Set();

const isWithin = (part: StateSet, whole: StateSet) => [...part].every((state) => whole.has(state));
const isSame = (a: StateSet, b: StateSet) => a.size === b.size && isWithin(a, b);

export function judge(evidence: Evidence): Finding[] {
  const { set, neutral, exclusive } = evidence;
  const reachOf = (value: number): StateSet => evidence.reach.get(value) ?? NOTHING;
  const [below = NOTHING, above = NOTHING, ...between] = invalidValues(set).map(reachOf);
  const matches = exclusive ? isWithin : isSame;
  const visits = groupBy(
    set.members.flatMap((member) => Array.from(reachOf(member.value), (to) => ({ member, to }))),
    ({ to }) => to,
  );

  /** The members that reach all that this one does. Its rarest state names the candidates. */
  function duplicatesOf(member: Member, reach: StateSet): string {
    const [rarest = []] = Array.from(reach, (state) => visits.get(state) ?? []).sort(
      (a, b) => a.length - b.length,
    );
    const duplicates = rarest
      .filter((visit) => visit.member !== member && matches(reach, reachOf(visit.member.value)))
      .map((visit) => `${constant(set, visit.member)} (${visit.member.value})`);
    return firstOf(duplicates, 3);
  }

  function whyFailed(member: Member, reach: StateSet): string | undefined {
    if (member.value === neutral) return undefined;
    if (reach.size === 0) return `leads to the same states as if ${set.input} had not been set`;
    const isEdge = member.value === set.max || member.value === set.min;
    const falls = [below, above].map((fallback) => matches(reach, fallback));
    if (isEdge ? falls.every(Boolean) : falls.some(Boolean)) {
      return "leads to the same states as a number out of range";
    }
    const duplicates = duplicatesOf(member, reach);
    if (!duplicates && between.length > 0 && between.every((gap) => matches(reach, gap))) {
      return "leads to the same states as a number that the machine does not know";
    }
    return duplicates ? `reaches no state that ${duplicates} does not also reach` : undefined;
  }

  return set.members.map((member): Finding => {
    const reach = reachOf(member.value);
    const failure = whyFailed(member, reach);
    if (failure)
      return { member, reach, ...failedOrUnproven(failure, evidence.whyUnproven(reach)) };
    if (!evidence.openEnded && member.value !== neutral && matches(reach, above)) {
      const cause = "leads where every higher number does, which may be the file's fallback";
      return { member, reach, status: "unproven", cause };
    }
    return { member, reach, status: "passed" };
  });
}

/** A failure, unless there is a reason why it is not certain. */
export function failedOrUnproven(
  failure: string,
  whyUnproven: string | undefined,
): Pick<Finding, "status" | "cause"> {
  return whyUnproven
    ? { status: "unproven", cause: `${failure}, but ${whyUnproven}` }
    : { status: "failed", cause: failure };
}

/** Whether a change from one value to another ended on the second. */
export function arrives(trace: readonly Entered[], from: StateSet, to: StateSet): boolean {
  const last = trace.findLast((state) => from.has(state) !== to.has(state));
  // A value with no state that the other lacks can only be seen to have moved the machine on.
  if (isWithin(to, from)) return trace.length > 0 && (!last || trace.at(-1) !== last);
  return last !== undefined && to.has(last);
}

/** Those of `trace` that are not in `baseline`. A blend is kept out, as it proves nothing. */
export function beyond(trace: readonly Entered[], baseline: StateSet): StateSet {
  return new Set(trace.filter((state) => state !== UNNAMED && !baseline.has(state)));
}

export function toVerdict(set: ValueSet, { member, reach, status, cause }: Finding): Verdict {
  const states = [...reach].flatMap((state) => (state === UNNAMED ? [] : state.name));
  return {
    set: set.id,
    name: member.id,
    value: member.value,
    status,
    states,
    ...(cause && { cause }),
  };
}
