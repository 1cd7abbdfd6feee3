// Drives one value set of an icon pack, from the zero state and from another value.
import type { Pack, ValueSet } from "../../model/types.js";
import * as judging from "./judge.js";
import type { Evidence, Finding } from "./judge.js";
import { ControlledPlayer } from "./controlled-player.js";

/** What is needed to verify any value set of a pack. */
export interface PackContext {
  readonly pack: Pack;
  /** Starts a new machine. */
  readonly start: () => ControlledPlayer;
  readonly whyUnproven: Evidence["whyUnproven"];
}

/** How to give one set's values to a machine. */
interface Driver {
  readonly set: ValueSet;
  /** Brings a new machine to where the set's values can show. */
  prepare?(player: ControlledPlayer): void;
  apply(player: ControlledPlayer, value: number): void;
}

export function verifyValues({ pack, start, whyUnproven }: PackContext, driver: Driver): Finding[] {
  const { set } = driver;
  const begin = () => {
    const player = start();
    driver.prepare?.(player);
    return player;
  };
  const fromZero = (value: number, then?: (player: ControlledPlayer) => void) =>
    begin().use((player) => {
      driver.apply(player, value);
      then?.(player);
      return player.trace;
    });
  const baseline = new Set(fromZero(0, (player) => player.restFully()));
  const values = [...set.members.map(({ value }) => value), ...judging.invalidValues(set)];
  const findings = judging.judge({
    set,
    reach: new Map(values.map((value) => [value, judging.beyond(fromZero(value), baseline)])),
    neutral: 0,
    exclusive: set === pack.icon,
    // The real Starter pack tests HoverStyle >= 3.
    openEnded: set === pack.hover,
    whyUnproven,
  });
  checkChanges(findings, driver, begin, whyUnproven);
  return findings;
}

/** Goes round the values that passed, so that each is both entered from another and left. */
function checkChanges(
  findings: Finding[],
  { set, apply }: Driver,
  begin: () => ControlledPlayer,
  whyUnproven: Evidence["whyUnproven"],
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
    begin().use((player) => {
      apply(player, origin);
      for (let move = moves.shift(); move; move = moves.shift()) {
        const { from, to } = move;
        const trace = player.during(() => apply(player, to.member.value));
        if (judging.arrives(trace, from.reach, to.reach)) continue;
        const failure = `is not reached from ${judging.constant(set, from.member)}`;
        return void Object.assign(to, judging.failedOrUnproven(failure, whyUnproven(to.reach)));
      }
    });
  }
}
