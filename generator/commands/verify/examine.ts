// Drives one value set of an icon pack, from the zero state and from another value.
import type { Pack, ValueSet } from "../../model/types.js";
import * as judging from "./judge.js";
import type { Evidence, Finding } from "./judge.js";
import { Rig } from "./rig.js";

/** What every examination of a pack needs. */
export interface Bench {
  readonly pack: Pack;
  /** Starts a new machine. */
  readonly start: () => Rig;
  readonly doubt: Evidence["doubt"];
}

interface Drive {
  readonly set: ValueSet;
  /** Brings a new machine to where the set's values can show. */
  prepare?(rig: Rig): void;
  apply(rig: Rig, value: number): void;
}

export function examine({ pack, start, doubt }: Bench, drive: Drive): Finding[] {
  const { set } = drive;
  const begin = () => {
    const rig = start();
    drive.prepare?.(rig);
    return rig;
  };
  const fromZero = (value: number, then?: (rig: Rig) => void) =>
    begin().use((rig) => {
      drive.apply(rig, value);
      then?.(rig);
      return rig.trace;
    });
  const baseline = new Set(fromZero(0, (rig) => rig.linger()));
  const values = [...set.members.map(({ value }) => value), ...judging.strayValues(set)];
  const findings = judging.judge({
    set,
    reach: new Map(values.map((value) => [value, judging.beyond(fromZero(value), baseline)])),
    neutral: 0,
    exclusive: set === pack.icon,
    // The real Starter pack tests HoverStyle >= 3.
    openEnded: set === pack.hover,
    doubt,
  });
  checkChanges(findings, drive, begin, doubt);
  return findings;
}

/** Goes round the values that passed, so that each is both entered from another and left. */
function checkChanges(
  findings: Finding[],
  { set, apply }: Drive,
  begin: () => Rig,
  doubt: Evidence["doubt"],
): void {
  const round = findings.filter(({ status }) => status === "passed");
  const [only] = round;
  if (round.length < 2) {
    if (only?.member.value !== 0) return;
    only.status = "unproven";
    only.cause = "is how the pack starts, and no other value passed that it could undo";
    return;
  }
  const moves = round.map((to, index) => ({ from: round.at(index - 1) ?? to, to }));
  // A machine that went wrong is in a state unknown, so the round goes on with a new one.
  for (let first = moves[0]; first; first = moves[0]) {
    const origin = first.from.member.value;
    begin().use((rig) => {
      apply(rig, origin);
      for (let move = moves.shift(); move; move = moves.shift()) {
        const { from, to } = move;
        const trace = rig.during(() => apply(rig, to.member.value));
        if (judging.arrives(trace, from.reach, to.reach)) continue;
        const flaw = `is not reached from ${judging.constant(set, from.member)}`;
        return void Object.assign(to, judging.fault(flaw, doubt(to.reach)));
      }
    });
  }
}
