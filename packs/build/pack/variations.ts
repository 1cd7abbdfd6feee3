// Other ways in which a paid pack might be built.
import { track, type Key } from "../riv/artboard.js";
import { FLAG, type Input, type Layer, type State, type Transition } from "../riv/machine.js";
import { go } from "./icon-layer.js";
import type { PackOptions } from "./options.js";
import type { Stage } from "./stage.js";

export const EXTRA_INPUTS: readonly Input[] = [
  { name: "StrokeWeight", type: "number" },
  { name: "Loading", type: "boolean" },
  { name: "Pulse", type: "trigger" },
];

export const STROKE_WEIGHTS = ["Thin", "Regular", "Bold"];

const atEnd = (to: string): Transition => ({
  to,
  flags: FLAG.earlyExit | FLAG.exitTime | FLAG.exitTimeIsPercentage,
  exitTime: 100,
});

const enter = (to: string): State => ({ id: "entry", transitions: [{ to }] });

const isClick = ({ when = [] }: Transition) => when.some(([input]) => input === "ClickTrigger");

/** The layers that stand in for the usual layer of the icons. */
export function varyClosing(stage: Stage, icons: Layer, { close }: PackOptions): Layer[] {
  if (close === "any-state") return [closeFromAnyState(stage, icons)];
  return close === "own-layer" ? [pickingLayer(icons), morphLayer(stage)] : [icons];
}

function closeFromAnyState({ animate, solo, dot }: Stage, icons: Layer): Layer {
  const collapse = animate("collapse", [track(solo, "activeComponentId", dot.id)], { workEnd: 12 });
  const states = icons.states.map(({ transitions = [], ...state }) => ({
    ...state,
    transitions:
      state.id === "any"
        ? [go("collapse", 0, ["ClickTrigger"])]
        : transitions.filter((each) => !isClick(each)),
  }));
  const closing = { id: "collapse", animation: collapse, transitions: [atEnd("junction")] };
  return { ...icons, states: [...states, closing] };
}

function pickingLayer(icons: Layer): Layer {
  const idles = icons.states.filter(({ id }) => id.endsWith(" idle"));
  const picks = idles.map(({ id }) => go(id, 0, ["IconIndex", "==", parseInt(id)]));
  const resting = idles.map((state) => ({ ...state, transitions: [] }));
  return { name: "solo", states: [{ id: "entry" }, { id: "any", transitions: picks }, ...resting] };
}

function morphLayer({ animate, enabled }: Stage): Layer {
  const scale = (name: string, from: number, to: number) => {
    const keys: Key[] = [
      [0, from],
      [12, to],
    ];
    return animate(name, [track(enabled, "scaleX", keys), track(enabled, "scaleY", keys)], {
      workEnd: 12,
    });
  };
  return {
    name: "morph",
    states: [
      enter("in"),
      { id: "in", animation: scale("morph_in", 0, 1), transitions: [atEnd("rest")] },
      { id: "rest", animation: scale("rest", 1, 1), transitions: [go("out", 0, ["ClickTrigger"])] },
      { id: "out", animation: scale("morph_out", 1, 0), transitions: [atEnd("in")] },
    ],
  };
}

export function extraLayers({ animate }: Stage): Layer[] {
  const state = (id: string, ...transitions: Transition[]): State => ({
    id,
    animation: animate(id, [], { workEnd: 6 }),
    transitions,
  });
  const weights = STROKE_WEIGHTS.map((name) => `stroke_${name.toLowerCase()}`);
  const picks = weights.map((id, at) => go(id, 0, ["StrokeWeight", "==", at + 1]));
  return [
    {
      name: "stroke",
      states: [
        { id: "entry" },
        { id: "any", transitions: picks },
        ...weights.map((id) => state(id)),
      ],
    },
    {
      name: "activity",
      states: [
        enter("calm"),
        state("calm", go("loading", 0, ["Loading", true]), go("pulse", 0, ["Pulse"])),
        state("loading", go("calm", 0, ["Loading", false])),
        state("pulse", atEnd("calm")),
      ],
    },
  ];
}
