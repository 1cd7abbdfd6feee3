import { track } from "../riv/artboard.js";
import { FLAG, type Condition, type Layer, type State, type Transition } from "../riv/machine.js";
import { addGlyph } from "./glyph.js";
import { shuffled, type IconEntry, type PackOptions } from "./options.js";
import type { Stage } from "./stage.js";

/** A transition that can be left while it mixes, as nearly all of the real pack's can. */
export const go = (to: string, duration: number, ...when: Condition[]): Transition => ({
  to,
  duration,
  when,
  flags: FLAG.earlyExit,
});

/** An exit time that is filled in but not switched on, and so has no effect. */
export const UNUSED_EXIT_TIME = {
  flags: FLAG.earlyExit | FLAG.exitTimeIsPercentage,
  exitTime: 100,
};

export const lastValue = (entries: readonly { value: number }[]): number =>
  entries.at(-1)?.value ?? 0;

/** The real Starter pack sets other flags on this icon's transitions than on the rest. */
const ODD_ONE = 2;

/** The morph: junction → open → idle ⇄ hover → close → junction. */
export function iconLayer(
  stage: Stage,
  icons: readonly IconEntry[],
  options: PackOptions,
  padding: number,
): Layer {
  const { mixMs = 0, redirectIcons = {} } = options;
  const last = lastValue(icons);

  const iconStates = shuffled(icons).flatMap((icon): State[] => {
    const animations = addGlyph(stage, icon, options, padding);
    const id = (phase: string): string => `${icon.value} ${phase}`;
    const flags = icon.value === ODD_ONE ? 0 : FLAG.earlyExit;
    const atEnd = (to: string, early: number): Transition => ({
      ...go(to, mixMs),
      flags: early | FLAG.exitTime | FLAG.exitTimeIsPercentage,
      exitTime: 100,
    });
    const click = (ms: number): Transition => ({ ...go(id("close"), ms, ["ClickTrigger"]), flags });
    const wake = go(
      id("hover"),
      100,
      ["HoverStyle", "==", 1],
      ["Hover", true],
      ["DisabledState", "==", 0],
    );
    const rest = go(id("idle"), 100, ["Hover", false]);
    // Some icons look at the click first, and some at the pointer.
    const ordered = (...pair: Transition[]) => (icon.value % 3 === 1 ? pair : pair.reverse());
    return [
      { id: id("open"), animation: animations.open, transitions: [atEnd(id("idle"), flags)] },
      { id: id("idle"), animation: animations.idle, transitions: ordered(click(mixMs), wake) },
      {
        id: id("hover"),
        animation: animations.hover,
        transitions: ordered(click(mixMs || 20), rest),
      },
      {
        id: id("close"),
        animation: animations.close,
        transitions: [atEnd("junction", FLAG.earlyExit)],
      },
    ];
  });

  const choices = icons.map(({ value }) => ({
    ...go(`${redirectIcons[value] ?? value} open`, mixMs, ["IconIndex", "==", value]),
    ...(value === ODD_ONE ? UNUSED_EXIT_TIME : {}),
  }));
  const showing = ({ id }: { id: number }) => [track(stage.solo, "activeComponentId", id)];
  const blob = stage.animate("zero_state_blob", showing(stage.blob), { workEnd: 6, speed: -1 });
  const states: State[] = [
    { id: "entry", transitions: [{ to: "junction" }] },
    { id: "any" },
    { id: "exit" },
    {
      id: "junction",
      animation: stage.animate("Neural Junction", showing(stage.dot), { workEnd: 1 }),
      transitions: [
        ...shuffled([...choices, go("zero", 200, ["IconIndex", "==", 0])]),
        go("blob", 0, ["IconIndex", ">=", last + 1]),
        go("blob", 0, ["IconIndex", "<", 0]),
      ],
    },
    {
      id: "zero",
      animation: stage.animate("zero_state_in", showing(stage.dot), { workEnd: 2 }),
      transitions: [go("junction", 0, ["IconIndex", "!=", 0], ["IconIndex", "<=", last])],
    },
    {
      id: "blob",
      animation: blob,
      transitions: [go("junction", 0, ["IconIndex", ">=", 1], ["IconIndex", "<=", last])],
    },
    // The real pack also has a state that nothing leads to.
    { id: "stray", animation: blob },
  ];
  return { name: "neural", states: shuffled([...states, ...iconStates]) };
}
