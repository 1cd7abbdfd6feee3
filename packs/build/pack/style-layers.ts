import { track, type Key, type Part, type Track } from "../riv/artboard.js";
import type { Layer, State, Transition } from "../riv/machine.js";
import { go, lastValue, UNUSED_EXIT_TIME } from "./icon-layer.js";
import { shuffled, type Contents, type PackOptions, type PaintEntry } from "./options.js";
import { GREY, opaque, type Stage } from "./stage.js";

/** Every layer but the icons', in the real Starter pack's order and with its names. */
export function styleLayers(stage: Stage, contents: Contents, options: PackOptions): Layer[] {
  const last = lastValue(contents.icons);
  const side = (name: string, tracks: Track[], ...transitions: Transition[]) => ({
    animation: stage.animate(name, tracks),
    transitions,
  });
  const fade = (part: Part<"Node">, opacity: number) => [track(part, "opacity", opacity)];
  const blend = (opacity: number) => [track(stage.gradient, "opacity", opacity)];
  return [
    hoverLayer(stage),
    colorLayer(stage, contents.colors),
    backgroundLayer(stage, contents.backgrounds),
    toggle(
      " enable/disable",
      side("disabled_off", fade(stage.enabled, 1), go("on", 200, ["DisabledState", "!=", 0])),
      side("disabled_on", fade(stage.enabled, 0.35), go("off", 200, ["DisabledState", "==", 0])),
    ),
    toggle(
      "rotation_scale",
      side("rotation_scale_80", scale(stage.grown, 0.8), {
        ...go("on", 0, ["IconIndex", ">=", 1], ["IconIndex", "<=", last]),
        ...UNUSED_EXIT_TIME,
      }),
      side(
        "rotation_scale_200",
        scale(stage.grown, 1),
        go("off", 400, ["IconIndex", ">=", last + 1]),
        go("off", 400, ["IconIndex", "<=", 0]),
      ),
    ),
    ...(options.ambient === false ? [] : ambientLayers(stage)),
    toggle(
      "gradient ",
      side("gradient_off", blend(0), go("on", 400, ["GradientFill", "!=", 0])),
      side("gradient_on", blend(1), go("off", 400, ["GradientFill", "==", 0])),
    ),
    toggle(
      "opacity",
      side("opacity_off", fade(stage.visible, 0), {
        ...go("on", 0, ["IconIndex", "!=", 0]),
        ...UNUSED_EXIT_TIME,
      }),
      side("opacity_on", fade(stage.visible, 1), go("off", 0, ["IconIndex", "==", 0])),
    ),
  ];
}

const enter = (to: string): State => ({ id: "entry", transitions: [{ to }] });

const scale = (part: Part<"Node">, keys: number | readonly Key[]): Track[] => [
  track(part, "scaleX", keys),
  track(part, "scaleY", keys),
];

function toggle(name: string, off: Omit<State, "id">, on: Omit<State, "id">): Layer {
  return { name, states: shuffled([enter("off"), { id: "off", ...off }, { id: "on", ...on }]) };
}

// prettier-ignore
const HEARTBEAT: readonly Key[] = [[0, 1], [8, 1.16], [16, 1.02], [24, 1.12], [38, 1], [60, 1]];
// prettier-ignore
const BREATH: readonly Key[] = [[0, 1], [150, 1.04], [300, 1], [450, 1.04], [600, 1]];

function hoverLayer({ animate, hovered, eases }: Stage): Layer {
  const off = animate("solo_hover_off", scale(hovered, 1));
  const big = animate("solo_hover_on_style_2", scale(hovered, 1.18));
  const beat = animate("solo_hover_on_style_3", scale(hovered, HEARTBEAT), {
    loop: true,
    ease: eases.both,
  });
  const toPlain = go("plain", 100, ["HoverStyle", "<=", 1]);
  const toBig = go("big", 100, ["HoverStyle", "==", 2]);
  const toBeat = go("beat", 100, ["HoverStyle", ">=", 3]);
  const leave = go("away", 100, ["Hover", false]);
  const arrive = [toBig, toBeat, toPlain].map(({ to, when = [] }) =>
    go(to, 100, ...when, ["Hover", true]),
  );
  return {
    name: "hover states",
    states: [
      enter("away"),
      { id: "away", animation: off, transitions: arrive },
      { id: "beat", animation: beat, transitions: [leave, toBig, toPlain] },
      { id: "plain", animation: off, transitions: [leave, toBig, toBeat] },
      { id: "big", animation: big, transitions: [leave, toBeat, toPlain] },
    ],
  };
}

/** A layer whose any-state picks an animation by value, or `fallback` when out of range. */
function choiceLayer(
  name: string,
  input: string,
  choices: readonly { value: number; animation: number }[],
  fallback: number,
): Layer {
  const transitions = shuffled([
    go("below", 0, [input, "<=", 0]),
    ...choices.map(({ value }) => go(String(value), 400, [input, "==", value])),
    go("above", 400, [input, ">=", lastValue(choices) + 1]),
  ]);
  const states: State[] = [
    { id: "any", transitions },
    { id: "entry" },
    { id: "below", animation: fallback },
    { id: "above", animation: fallback },
    ...choices.map(({ value, animation }) => ({ id: String(value), animation })),
  ];
  return { name, states: shuffled(states) };
}

function colorLayer({ animate, ink, stops }: Stage, colors: readonly PaintEntry[]): Layer {
  const paint = (rgb: number, tint: number): Track[] => [
    track(ink, "colorValue", opaque(rgb)),
    track(stops[0], "colorValue", opaque(rgb)),
    track(stops[1], "colorValue", opaque(tint)),
  ];
  const choices = colors.map(({ value, stem, rgb, tint }) => ({
    value,
    animation: animate({ kind: "color", usual: `color_${stem}`, stem, value }, paint(rgb, tint)),
  }));
  return choiceLayer("color", "ColorStyle", choices, animate("color_unset", paint(GREY, GREY)));
}

function backgroundLayer({ animate, backdrop }: Stage, backgrounds: readonly PaintEntry[]): Layer {
  const choices = backgrounds.map(({ value, stem, rgb }) => ({
    value,
    animation: animate({ kind: "background", usual: `BG_${value}_${stem}`, stem, value }, [
      track(backdrop, "colorValue", opaque(rgb)),
    ]),
  }));
  const none = animate("BG_0", [track(backdrop, "colorValue", 0)]);
  return choiceLayer("BG", "BackgroundStyle", choices, none);
}

function ambientLayers({ animate, living, blob, eases }: Stage): Layer[] {
  const loop = (name: string, animation: number): Layer => ({
    name,
    states: [{ id: "loop", animation }, enter("loop")],
  });
  const slowly = { duration: 1200, workEnd: 600, loop: true, ease: eases.both };
  const turn = track(blob, "rotation", [
    [0, 0],
    [120, 2 * Math.PI],
  ]);
  return [
    loop("living", animate("living", scale(living, BREATH), slowly)),
    loop(
      "pure_rotation",
      animate("rotation_pure", [turn], { duration: 120, speed: 0.2, loop: true }),
    ),
  ];
}
