// What the converter has to say about inputs that it left alone, or that may behave differently.
import { firstOf } from "../base/lists.js";
import { quote, type Problem } from "../base/problems.js";
import type { Artboard, Input, StateMachine } from "../read/riv/document.js";

const UPGRADE = "Upgrade omnifx-codegen.";
const RENAME = "Rename one of them in the Rive editor.";
const COMPARE = 'Check that it still plays as you need, with "omnifx-codegen verify".';

/** For each reason, the words that follow the input's name, and the fix. */
const REASONS = {
  unreachable: [
    "cannot be converted: an earlier artboard or state machine has the same name",
    RENAME,
  ],
  nameTaken: [
    "cannot be converted: the file already uses the name that the twin or a property needs",
    RENAME,
  ],
  sharedName: [
    "cannot be converted: the artboard's view model shares its name with another",
    RENAME,
  ],
  unknown: ["cannot be converted: the file holds objects of a kind that is not known yet", UPGRADE],
  toggled: [
    "may behave differently in the view model: a listener toggles it, and two toggles within one frame count as one",
    COMPARE,
  ],
  setByState: [
    "may behave differently in the view model: a state or transition changes it, and other layers can see that a step later",
    COMPARE,
  ],
  noInstance: [
    "will start at 0 or false: the artboard's view model has no instance to hold a default",
    "Set the property in your app, or export an instance from the Rive editor.",
  ],
} as const;

export type Reason = keyof typeof REASONS;

const namesOf = (inputs: readonly Input[]) => {
  const names = inputs.map(({ name }) => quote(name)).join(", ");
  return inputs.length === 1 ? `The input ${names}` : `Each of the inputs ${names}`;
};

/** The warnings about one state machine. */
export function warningsFor(file: string, artboard: Artboard, machine: StateMachine) {
  const place = `of ${quote(machine.name)} in the artboard ${quote(artboard.name)}`;
  return {
    about(inputs: readonly Input[], reason: Reason): Problem[] {
      const [words, mend] = REASONS[reason];
      return inputs.length > 0
        ? [{ file, cause: `${namesOf(inputs)} ${place} ${words}.`, mend }]
        : [];
    },
    renamed: (input: Input, property: string): Problem => ({
      file,
      cause: `${namesOf([input])} ${place} becomes the property ${quote(property)}, since its own name is taken or is none that a property can have.`,
      mend: "Use that name in your app, or rename the input in the Rive editor.",
    }),
  };
}

/** @param paths The inputs that an app can reach through nested artboards, such as `Card/isOpen`. */
export function nestedWarning(file: string, artboard: string, paths: readonly string[]): Problem {
  return {
    file,
    cause: `The artboard ${quote(artboard)} has nested artboards, whose inputs cannot be converted: ${firstOf(paths.map(quote), 20)}.`,
    mend: "They still work as inputs, on the SDKs that have inputs. To set them on the others, bind them in the Rive editor.",
  };
}
