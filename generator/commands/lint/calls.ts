// Knows which arguments of Rive's functions, hooks and components are names.
import { ts } from "ts-morph";
import { accessOf, elementOf, isAssignment, receiverOf, unwrap } from "../../analysis/syntax.js";
import type { InputModel } from "../../model/types.js";
import type { Claim } from "./claim.js";
import { dataClaimsAt } from "./data-calls.js";
import * as expect from "./expectations.js";
import { ofComparison, ofUse } from "./inputs.js";
import { ofNgRive } from "./ng-rive.js";
import { playerAt, WEB, type Player } from "./players.js";
import type { Subjects } from "./subjects.js";
import { Unknown } from "./unknown.js";

type InputType = InputModel["type"];

export function claimsAt(node: ts.Node, player: Player | undefined, subjects: Subjects): Claim[] {
  if (player) return ofOptions(player, subjects);
  if (elementOf(node)) return ofNgRive(node, subjects);
  const claims = [...dataClaimsAt(node, subjects), ...ofComparison(node, subjects)];
  if (isAssignment(node)) {
    const [target, type] = [accessOf(unwrap(node.left)), typeOfLiteral(node.right)];
    if (target?.name === "value" && type)
      claims.push(...ofUse(node, target.object, type, subjects));
  }
  if (ts.isCallExpression(node)) claims.push(...ofCall(node, subjects));
  return claims;
}

/** A new player, or the options that `load` gives to one. */
export function optionsAt(node: ts.Node, subjects: Subjects): Player | undefined {
  const isLoad =
    ts.isCallExpression(node) &&
    subjects.nameOf(node) === "load" &&
    subjects.isInstance(receiverOf(node));
  return isLoad ? { sdk: WEB, options: node.arguments[0] } : playerAt(node, subjects.flow);
}

function typeOfLiteral(given: ts.Node | undefined): InputType | undefined {
  const node = given && unwrap(given);
  if (node?.kind === ts.SyntaxKind.TrueKeyword || node?.kind === ts.SyntaxKind.FalseKeyword)
    return "boolean";
  // JavaScript takes 0 and 1 for a boolean.
  return node && ts.isNumericLiteral(node) && !/^[01]$/.test(node.text) ? "number" : undefined;
}

function ofOptions(player: Player, subjects: Subjects): Claim[] {
  const { options: node, sdk } = player;
  return [
    { node, key: sdk.artboard, expected: () => expect.artboards(subjects.files(player)) },
    ...Object.entries(sdk.playables).map(([key, kinds]) => ({
      node,
      key,
      expected: () => expect.playableOption(subjects.boards(player), kinds),
    })),
  ];
}

/** The methods that take an input's name first, with the place of the nested artboard's path. */
const INPUT_METHODS: readonly (readonly [name: RegExp, pathAt: number])[] = [
  [/^set(Boolean|Number|Input)StateAtPath$|^set(Boolean|Number)InputValue$/, 2],
  [/^get(Boolean|Number)(State(AtPath)?|InputValue)$|^fireStateAtPath$|^triggerInput$/, 1],
];

function ofCall(call: ts.CallExpression, subjects: Subjects): Claim[] {
  const name = subjects.nameOf(call);
  const [first, second, third, fourth] = call.arguments;
  const receiver = receiverOf(call);
  const boards = () => subjects.instance(receiver);
  const paths = (node: ts.Node | undefined) => {
    const known = node ? subjects.strings(node) : [""];
    if (!known) throw new Unknown("The path of its nested artboard is chosen at run time.");
    return known;
  };

  if (name === "useStateMachineInput")
    return ofInput(first, second, third, typeOfLiteral(fourth), subjects);
  if (!receiver) return [];
  if (name === "fire") return ofUse(call, receiver, "trigger", subjects);
  if (name === "fireState") return ofInput(receiver, first, second, "trigger", subjects);
  if (name === "setInputState" && third)
    return ofInput(receiver, first, second, typeOfLiteral(third), subjects);
  if (name === "stateMachineInputs")
    return [{ node: first, expected: () => expect.playable(boards(), "state machine") }];
  if (/^[gs]etTextRunValue(AtPath)?$/.test(name)) {
    const path = name.startsWith("set") ? third : second;
    return [{ node: first, expected: () => expect.textRuns(boards(), paths(path)) }];
  }
  const [, pathAt] = INPUT_METHODS.find(([pattern]) => pattern.test(name)) ?? [];
  if (pathAt) {
    const path = call.arguments[pathAt];
    const named = /Boolean|Number/.exec(name)?.[0].toLowerCase() as InputType | undefined;
    const type = named ?? (name.startsWith("set") ? typeOfLiteral(second) : "trigger");
    const expected = () =>
      path
        ? expect.nestedInputs(boards(), paths(path), type)
        : expect.inputs(subjects.machines(boards(), undefined), type && [type]);
    return [{ node: first, expected }];
  }
  // Many things have methods of these names.
  if (!first || !/^(play|pause|stop|scrub)$/.test(name) || !subjects.isInstance(receiver))
    return [];
  return [{ node: first, expected: () => expect.playable(boards(), "state machine", "animation") }];
}

/** A machine's name, and then an input's. */
function ofInput(
  instance: ts.Node | undefined,
  machine: ts.Node | undefined,
  input: ts.Node | undefined,
  type: InputType | undefined,
  subjects: Subjects,
): Claim[] {
  const boards = () => subjects.instance(instance);
  return [
    { node: machine, expected: () => expect.playable(boards(), "state machine") },
    {
      node: input,
      expected: () => expect.inputs(subjects.machines(boards(), machine), type && [type]),
    },
  ];
}
