import { iconLayer } from "./pack/icon-layer.js";
import { packContents, type PackOptions } from "./pack/options.js";
import { makeStage } from "./pack/stage.js";
import { styleLayers } from "./pack/style-layers.js";
import { EXTRA_INPUTS, extraLayers, varyClosing } from "./pack/variations.js";
import { encode } from "./riv/encode.js";
import { FLAG, type Input, type Layer, type Listener, type Transition } from "./riv/machine.js";

export { PACKS, type PackName } from "./pack/catalog.js";
export { buildNaming } from "./pack/naming.js";
export { packContents, type AnimationInfo, type PackOptions } from "./pack/options.js";

const INPUTS: readonly Input[] = [
  { name: "IconIndex", type: "number" },
  { name: "ColorStyle", type: "number" },
  { name: "BackgroundStyle", type: "number" },
  { name: "HoverStyle", type: "number" },
  { name: "GradientFill", type: "number" },
  { name: "DisabledState", type: "number" },
  { name: "Hover", type: "boolean" },
  { name: "ClickTrigger", type: "trigger" },
];

/** The `.riv` of a sample pack, or of a variation on one. */
export function buildPack(options: PackOptions = {}): Uint8Array {
  const plain = assemble(options, 0);
  const lacking = (options.padTo ?? 0) - plain.length;
  if (lacking <= 0) return plain;
  const trial = 8;
  const step = (assemble(options, trial).length - plain.length) / trial;
  return assemble(options, Math.ceil(lacking / step));
}

function assemble(options: PackOptions, padding: number): Uint8Array {
  const { listener = "click", missingInputs = [] } = options;
  const contents = packContents(options);
  const stage = makeStage(options);
  const layers = [
    ...varyClosing(stage, iconLayer(stage, contents.icons, options, padding), options),
    ...styleLayers(stage, contents, options),
    ...(options.extraInputs ? extraLayers(stage) : []),
  ];
  const inputs = [...INPUTS, ...(options.extraInputs ? EXTRA_INPUTS : [])];
  const target = stage.hitbox.id;
  const listeners: Listener[] = listener
    ? [
        { name: `hitbox ${listener}`, target, on: listener, input: "ClickTrigger" },
        { name: "hitbox exit", target, on: "exit", input: "Hover", value: false },
        { name: "hitbox enter", target, on: "enter", input: "Hover", value: true },
      ]
    : [];
  stage.board.machine({
    name: "StateMachine",
    inputs: inputs.filter(({ name }) => !missingInputs.includes(name)),
    layers: layers.map((layer) => vary(layer, options)),
    listeners: listeners.filter(({ input }) => !missingInputs.includes(input)),
  });
  return encode(stage.board.objects());
}

/** Applies the options that concern every transition. */
function vary(layer: Layer, options: PackOptions): Layer {
  const { earlyExit = true, missingInputs = [], untestedInputs = [], needTrigger = [] } = options;
  const untested = new Set<string | number>([...missingInputs, ...untestedInputs]);
  const varied = ({ when = [], flags = 0, ...rest }: Transition): Transition[] => {
    const kept = when.filter(([input]) => !untested.has(input));
    // With all of its conditions gone, a transition would be taken at once.
    if (kept.length === 0 && when.length > 0) return [];
    if (kept.some(([input]) => needTrigger.includes(String(input)))) kept.push(["ClickTrigger"]);
    return [{ ...rest, when: kept, flags: earlyExit ? flags : flags & ~FLAG.earlyExit }];
  };
  const states = layer.states.map(({ transitions = [], ...state }) => ({
    ...state,
    transitions: transitions.flatMap(varied),
  }));
  return { ...layer, states };
}
