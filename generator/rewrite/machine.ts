// Turns the objects of a state machine into those of its twin, as Rive's editor would write them.
import type { Input } from "../read/riv/document.js";
import { isType, numbersOf } from "./read.js";
import { TYPES } from "./schema.js";
import { object, packIds, withValues, type RivObject } from "./write.js";

/** An input, and where its property is: the index of the view model, then that of the property. */
export interface Binding {
  readonly input: Input;
  readonly path: readonly [viewModel: number, property: number];
}

export type Converter = "DataConverterTrigger" | "DataConverterBooleanNegate";

/** The ways to use an input in which a property does not always do the same. */
export type Difference = "toggled" | "setByState";

export interface TwinContext {
  readonly name: string;
  /** By the index of the input. */
  readonly bindings: readonly Binding[];
  /** The index of a converter among those of the file. */
  converterId(type: Converter): number;
  note(difference: Difference, input: Input): void;
}

const BINDABLE = {
  number: "BindablePropertyNumber",
  boolean: "BindablePropertyBoolean",
  trigger: "BindablePropertyTrigger",
} as const;

const INPUT_TYPES = ["StateMachineNumber", "StateMachineBool", "StateMachineTrigger"] as const;

const NOT_EQUAL = 1;
/** A flag of a data binding: it writes to the view model. */
const TO_SOURCE = 1;
/** The flags of an action that belongs to a state or a transition, and not to a listener. */
const IN_LAYER = 0b110;
const BlendSource = { Input: 0, DataBind: 2 } as const;
/** What old editors wrote for an id that refers to nothing. */
const NO_ID = 0xffffffff;

export function twinObjects(machine: readonly RivObject[], context: TwinContext): RivObject[] {
  return machine.flatMap((each) => {
    if (isType(each, "StateMachine"))
      return withValues(each, "StateMachine", { name: context.name });
    if (INPUT_TYPES.some((type) => isType(each, type))) return [];
    // What refers to no input of the right type stays, and does as little as it did.
    return condition(each, context) ?? action(each, context) ?? blend(each, context) ?? each;
  });
}

function find({ bindings }: TwinContext, type: Input["type"], inputId = -1): Binding | undefined {
  const binding = bindings[inputId];
  return binding?.input.type === type ? binding : undefined;
}

/** Binds the bindable property before it. */
function dataBind({ input, path }: Binding, how: { flags?: number; converterId?: number } = {}) {
  const propertyKey = TYPES[BINDABLE[input.type]][1].propertyValue.key;
  return object("DataBindContext", { propertyKey, ...how, sourcePathIds: packIds(path) });
}

/** Gives the property's value to the object after it. Each use needs a pair of its own. */
const reading = (binding: Binding) => [object(BINDABLE[binding.input.type]), dataBind(binding)];

function condition(original: RivObject, context: TwinContext): RivObject[] | undefined {
  const compare = (binding: Binding | undefined, opValue: number | undefined, to: RivObject) =>
    binding && [
      object("TransitionViewModelCondition", { opValue }),
      ...reading(binding),
      object("TransitionPropertyViewModelComparator"),
      to,
    ];

  const number = numbersOf(original, "TransitionNumberCondition");
  if (number) {
    const limit = object("TransitionValueNumberComparator", { value: number.value });
    return compare(find(context, "number", number.inputId), number.opValue, limit);
  }
  const boolean = numbersOf(original, "TransitionBoolCondition");
  if (boolean) {
    const isTrue = object("TransitionValueBooleanComparator", { value: true });
    return compare(find(context, "boolean", boolean.inputId), boolean.opValue, isTrue);
  }
  const trigger = numbersOf(original, "TransitionTriggerCondition");
  if (!trigger) return undefined;
  const hasFired = object("TransitionValueTriggerComparator");
  return compare(find(context, "trigger", trigger.inputId), NOT_EQUAL, hasFired);
}

function action(original: RivObject, context: TwinContext): RivObject[] | undefined {
  const number = numbersOf(original, "ListenerNumberChange");
  const boolean = numbersOf(original, "ListenerBoolChange");
  const change = number ?? boolean ?? numbersOf(original, "ListenerTriggerChange");
  // Nested artboards keep their inputs.
  if (!change || (change.nestedInputId ?? NO_ID) !== NO_ID) return undefined;
  const binding = find(
    context,
    number ? "number" : boolean ? "boolean" : "trigger",
    change.inputId,
  );
  if (!binding) return undefined;
  const { flags } = change;
  if ((flags ?? 0) & IN_LAYER) context.note("setByState", binding.input);

  const perform = object("ListenerViewModelChange", { flags });
  const assign = (value: RivObject) => [value, dataBind(binding, { flags: TO_SOURCE }), perform];
  /** Reads the property, and writes it back through a converter. */
  const update = (converter: Converter) => [
    object(BINDABLE[binding.input.type]),
    dataBind(binding, { flags: TO_SOURCE, converterId: context.converterId(converter) }),
    dataBind(binding),
    perform,
  ];

  if (number) return assign(object("BindablePropertyNumber", { propertyValue: number.value }));
  if (!boolean) return update("DataConverterTrigger");
  // 0 and 1 set the input, and any other value toggles it.
  const { value = 1 } = boolean;
  if (value <= 1) return assign(object("BindablePropertyBoolean", { propertyValue: value === 1 }));
  context.note("toggled", binding.input);
  return update("DataConverterBooleanNegate");
}

function blend(original: RivObject, context: TwinContext): RivObject[] | undefined {
  const state = numbersOf(original, "BlendState1DInput");
  if (state) {
    const binding = find(context, "number", state.inputId);
    const { fields } = withValues(original, "BlendState1DInput", { inputId: undefined });
    return binding && [...reading(binding), { ...object("BlendState1DViewModel"), fields }];
  }
  const direct = numbersOf(original, "BlendAnimationDirect");
  if (!direct || (direct.blendSource ?? BlendSource.Input) !== BlendSource.Input) return undefined;
  const binding = find(context, "number", direct.inputId);
  const values = { inputId: undefined, blendSource: BlendSource.DataBind };
  return binding && [...reading(binding), withValues(original, "BlendAnimationDirect", values)];
}

/** Whether an object is an action that fires or toggles, which the twin does through a converter. */
export function needsConverter(action: RivObject): boolean {
  const { value = 1 } = numbersOf(action, "ListenerBoolChange") ?? {};
  return value > 1 || isType(action, "ListenerTriggerChange");
}
