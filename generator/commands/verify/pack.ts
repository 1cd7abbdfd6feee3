// Drives the four value sets of an icon pack, each from the zero state and from another value.
import type { Pack as ControllerPack } from "../../../templates/core/pack.js";
import type { Pack, ValueSet } from "../../model/types.js";
import * as judging from "./judge.js";
import type { Evidence, Finding } from "./judge.js";
import { interruptMorphs } from "./morphs.js";
import type { Subject } from "./player.js";
import { controllerPack, Rig } from "./rig.js";
import type { Verification } from "./types.js";

interface Drive {
  readonly set: ValueSet;
  /** Brings a new machine to where the set's values can show. */
  prepare?(rig: Rig): void;
  apply(rig: Rig, value: number): void;
}

/** Not every icon need have an animation for Wake, so a few are tried. */
const HOVERED_ICONS = 3;

export function verifyPack(
  subject: Subject,
  pack: Pack,
  doubt: Evidence["doubt"],
): Pick<Verification, "values" | "morphs"> {
  const described: ControllerPack = controllerPack(pack);
  const start = () => new Rig(subject, described);

  function examine(drive: Drive): Finding[] {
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
    checkChanges(findings, drive, begin);
    return findings;
  }

  /** Goes round the values that passed, so that each is both entered from another and left. */
  function checkChanges(findings: Finding[], { set, apply }: Drive, begin: () => Rig): void {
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

  const show = (rig: Rig, icon: number) => {
    rig.controller.show(icon);
    rig.finish();
  };
  const icons = examine({ set: pack.icon, apply: show });
  const working = icons.filter(({ status }) => status === "passed");
  const [stage = pack.icon.min, ...spares] = working.map(({ member }) => member.value);

  const styles = (["color", "background"] as const).map((key) => ({
    set: pack[key],
    findings: examine({
      set: pack[key],
      prepare(rig) {
        rig.controller.set({ [key]: 0 });
        show(rig, stage);
      },
      apply(rig, value) {
        rig.controller.set({ [key]: value });
        rig.finish();
      },
    }),
  }));

  const hoverOver = (icon: number) =>
    examine({
      set: pack.hover,
      prepare: (rig) => show(rig, icon),
      // A style shows only under the pointer, and a pack may read it only when the pointer enters.
      apply(rig, hover) {
        rig.set("Hover", false);
        rig.controller.set({ hover });
        rig.finish();
        rig.set("Hover", true);
        rig.finish();
      },
    });
  const allPass = (findings: Finding[]) => findings.every(({ status }) => status === "passed");
  let hovers = hoverOver(stage);
  for (const icon of spares.slice(0, HOVERED_ICONS - 1)) {
    const again = allPass(hovers) ? hovers : hoverOver(icon);
    if (allPass(again)) hovers = again;
  }

  const all = [
    { set: pack.icon, findings: icons },
    ...styles,
    { set: pack.hover, findings: hovers },
  ];
  return {
    values: all.flatMap(({ set, findings }) =>
      findings.map((each) => judging.toVerdict(set, each)),
    ),
    morphs: interruptMorphs(pack.icon, working, start),
  };
}
