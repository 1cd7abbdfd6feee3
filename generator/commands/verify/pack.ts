// Verifies the four value sets of an icon pack, and its morphs.
import type { Pack } from "../../model/types.js";
import type { StateMachine } from "../../read/riv/document.js";
import { findDoubles } from "./doubles.js";
import { doubtsOf } from "./doubt.js";
import { examine, type Bench } from "./examine.js";
import * as judging from "./judge.js";
import type { Finding } from "./judge.js";
import { interruptMorphs } from "./morphs.js";
import type { Subject } from "./player.js";
import { controllerPack, Rig } from "./rig.js";
import type { Verification } from "./types.js";

/** Not every icon need have an animation for Wake, so a few are tried. */
const HOVERED_ICONS = 3;

export function verifyPack(
  subject: Subject,
  pack: Pack,
  machine: StateMachine,
): Pick<Verification, "values" | "morphs"> {
  const described = controllerPack(pack);
  const bench: Bench = { pack, doubt: doubtsOf(machine), start: () => new Rig(subject, described) };
  const icons = examine(bench, { set: pack.icon, apply: show });
  const working = icons.filter(({ status }) => status === "passed");
  const [stage = pack.icon.min, ...spares] = working.map(({ member }) => member.value);
  const all = [
    { set: pack.icon, findings: icons },
    { set: pack.color, findings: examineStyle(bench, "color", stage) },
    { set: pack.background, findings: examineStyle(bench, "background", stage) },
    { set: pack.hover, findings: examineHover(bench, stage, spares.slice(0, HOVERED_ICONS - 1)) },
  ];
  return {
    values: all.flatMap(({ set, findings }) =>
      findings.map((each) => judging.toVerdict(set, each)),
    ),
    morphs: {
      ...interruptMorphs(pack.icon, working, machine.layers, bench.start),
      doubled: findDoubles(working, bench.start),
    },
  };
}

function show(rig: Rig, icon: number): void {
  rig.controller.show(icon);
  rig.finish();
}

function examineStyle(bench: Bench, key: "color" | "background", icon: number): Finding[] {
  return examine(bench, {
    set: bench.pack[key],
    prepare(rig) {
      rig.controller.set({ [key]: 0 });
      show(rig, icon);
      // Where a style needs the trigger, the morph comes with every value, and tells none apart.
      rig.controller.replay();
      rig.finish();
    },
    apply(rig, value) {
      rig.controller.set({ [key]: value });
      rig.finish();
    },
  });
}

/** The findings on the first icon where all pass, or else those on `icon`. */
function examineHover(bench: Bench, icon: number, spares: readonly number[]): Finding[] {
  const over = (hovered: number) =>
    examine(bench, {
      set: bench.pack.hover,
      prepare: (rig) => show(rig, hovered),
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
  const first = over(icon);
  for (const spare of allPass(first) ? [] : spares) {
    const again = over(spare);
    if (allPass(again)) return again;
  }
  return first;
}
