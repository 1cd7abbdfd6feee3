// Files whose inputs are used in every way that the format has, each wired to something drawn.
import { convertInputs } from "../../../generator/rewrite/convert.js";
import { readRiv } from "../../../generator/read/riv/index.js";
import { object } from "../../../generator/rewrite/write.js";
import { Artboard, track } from "../../../packs/build/riv/artboard.js";
import { encode } from "../../../packs/build/riv/encode.js";
import { fileObjects } from "../../fixtures/build/file.js";

export const convert = (bytes, label = "file.riv") =>
  convertInputs({ bytes, label }, readRiv(bytes, label));

/** For `buildFile`: a machine with a state for each `[condition]`, which paints the square "Dot". */
export const chooser = (name, inputs, conditions) => ({
  name,
  inputs,
  layers: [
    {
      name: "Layer",
      paints: "Dot",
      choices: conditions.map((when, at) => [`${name} ${at}`, when, 0xff000010 + at * 0x3000]),
    },
  ],
});
export const DOT = [{ name: "Dot", size: 50, color: 0xff888888 }];

const DOWN = 2;
const OF_A_STATE = 4;

/**
 * The artboard "Main" is 100 wide, with a machine "Machine". Its inputs are `level` (2 at first),
 * `mix`, `on` (true at first), `go` and `echo`. A press on one of the columns at x = 10, 30, 50, 70
 * and 90 sets `level` to 4, sets `on`, clears it, toggles it, or fires `go`. Conditions with every
 * operator and both kinds of blend move a square each.
 *
 * @param header Objects to put before the artboard.
 * @param echoes Whether entering a state sets `echo`.
 */
export function wired({ header = [], viewModelId, echoes = false } = {}) {
  const board = new Artboard({ name: "Main", width: 100, height: 100, viewModelId });
  function square(x, y, width, height) {
    const shape = board.add("Shape", { parentId: 0, x, y });
    board.add("Rectangle", { parentId: shape.id, width, height });
    const parentId = board.add("Fill", { parentId: shape.id }).id;
    board.add("SolidColor", { parentId, colorValue: 0xff000000 + x * 2 + y * 512 });
    return shape;
  }
  const columns = [10, 30, 50, 70, 90].map((x) => square(x, 70, 18, 60));
  /** Two animations, which put a new square at the left and at the right. */
  function ends(name) {
    const shape = square(50, 20, 5, 5);
    return [0, 1].map((end) => board.animate(`${name} ${end}`, [track(shape, "x", 10 + end * 80)]));
  }
  function switching(name, there, back) {
    const [left, right] = ends(name);
    const states = [
      { id: "entry", transitions: [{ to: "left" }] },
      { id: "left", animation: left, transitions: [{ to: "right", when: [there] }] },
      { id: "right", animation: right, transitions: [{ to: "left", when: [back] }] },
    ];
    return { name, states };
  }
  const layers = [
    switching("equal", ["level", "==", 3], ["level", "!=", 3]),
    switching("above", ["level", ">", 1], ["level", "<=", 1]),
    switching("from", ["level", ">=", 4], ["level", "<", 4]),
    switching("on", ["on", true], ["on", false]),
    switching("echo", ["echo", true], ["echo", false]),
    switching("go", ["go"], ["go"]),
  ];
  const [blended, direct] = [ends("blended"), ends("direct")];
  const inputs = [
    { name: "level", type: "number", value: 2 },
    { name: "mix", type: "number" },
    { name: "on", type: "boolean", value: true },
    { name: "go", type: "trigger" },
    { name: "echo", type: "boolean" },
  ];
  const [level, mix, on, go, echo] = inputs.keys();
  board.machine({ name: "Machine", inputs, layers });

  const layerOf = (...state) => [
    object("StateMachineLayer"),
    ...state,
    object("EntryState"),
    object("StateTransition", { stateToId: 0 }),
    object("AnyState"),
    object("ExitState"),
  ];
  const actions = [
    object("ListenerNumberChange", { inputId: level, value: 4 }),
    object("ListenerBoolChange", { inputId: on }),
    object("ListenerBoolChange", { inputId: on, value: 0 }),
    object("ListenerBoolChange", { inputId: on, value: 2 }),
    object("ListenerTriggerChange", { inputId: go }),
  ];
  return encode([
    ...header,
    ...board.objects(),
    ...layerOf(
      object("BlendState1DInput", { inputId: mix }),
      ...blended.map((animationId, at) =>
        object("BlendAnimation1D", { animationId, value: at * 100 }),
      ),
    ),
    ...layerOf(
      object("BlendStateDirect"),
      object("BlendAnimationDirect", { animationId: direct[0], blendSource: 1 }),
      object("BlendAnimationDirect", { animationId: direct[1], inputId: mix }),
      ...(echoes ? [object("ListenerBoolChange", { inputId: echo, flags: OF_A_STATE })] : []),
    ),
    ...actions.flatMap((action, at) => [
      object("StateMachineListenerSingle", { targetId: columns[at].id, listenerTypeValue: DOWN }),
      action,
    ]),
  ]);
}

/** `wired`, on an artboard whose view model is the first of these. Two converters come before. */
export const wiredTo = (...viewModels) =>
  wired({
    viewModelId: 0,
    header: [
      object("DataConverterBooleanNegate"),
      object("DataConverterTrigger"),
      ...fileObjects({ viewModels }),
    ],
  });
