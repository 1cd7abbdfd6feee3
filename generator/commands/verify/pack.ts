// Verifies the four value sets of an icon pack, and its morphs.
import type { Pack } from "../../model/types.js";
import type { StateMachine } from "../../read/riv/document.js";
import { findDoubledMorphs } from "./doubled-morphs.js";
import { whyStatesMayDiffer } from "./unproven.js";
import { verifyValues, type PackContext } from "./value-set.js";
import * as judging from "./judge.js";
import type { Finding } from "./judge.js";
import { interruptMorphs } from "./interrupted-morphs.js";
import type { Subject } from "./player.js";
import { controllerPack, ControlledPlayer } from "./controlled-player.js";
import type { Verification } from "./types.js";

/** Not every icon need have an animation for Wake, so a few are tried. */
const HOVERED_ICONS = 3;

export function verifyPack(
  subject: Subject,
  pack: Pack,
  machine: StateMachine,
): Pick<Verification, "values" | "morphs"> {
  const described = controllerPack(pack);
  const context: PackContext = {
    pack,
    whyUnproven: whyStatesMayDiffer(machine),
    start: () => new ControlledPlayer(subject, described),
  };
  const icons = verifyValues(context, { set: pack.icon, apply: show });
  const working = icons.filter(({ status }) => status === "passed");
  const [firstIcon = pack.icon.min, ...spares] = working.map(({ member }) => member.value);
  const all = [
    { set: pack.icon, findings: icons },
    { set: pack.color, findings: verifyStyle(context, "color", firstIcon) },
    { set: pack.background, findings: verifyStyle(context, "background", firstIcon) },
    {
      set: pack.hover,
      findings: verifyHover(context, firstIcon, spares.slice(0, HOVERED_ICONS - 1)),
    },
  ];
  return {
    values: all.flatMap(({ set, findings }) =>
      findings.map((each) => judging.toVerdict(set, each)),
    ),
    morphs: {
      ...interruptMorphs(pack.icon, working, machine.layers, context.start),
      doubled: findDoubledMorphs(working, context.start),
    },
  };
}

function show(player: ControlledPlayer, icon: number): void {
  player.controller.show(icon);
  player.finish();
}

function verifyStyle(context: PackContext, key: "color" | "background", icon: number): Finding[] {
  return verifyValues(context, {
    set: context.pack[key],
    prepare(player) {
      player.controller.set({ [key]: 0 });
      show(player, icon);
      // Where a style needs the trigger, the morph comes with every value, and tells none apart.
      player.controller.replay();
      player.finish();
    },
    apply(player, value) {
      player.controller.set({ [key]: value });
      player.finish();
    },
  });
}

/** The findings on the first icon where all pass, or else those on `icon`. */
function verifyHover(context: PackContext, icon: number, spares: readonly number[]): Finding[] {
  const over = (hovered: number) =>
    verifyValues(context, {
      set: context.pack.hover,
      prepare: (player) => show(player, hovered),
      // A style shows only under the pointer, and a pack may read it only when the pointer enters.
      apply(player, hover) {
        player.inputs.set("Hover", false);
        player.controller.set({ hover });
        player.finish();
        player.inputs.set("Hover", true);
        player.finish();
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
