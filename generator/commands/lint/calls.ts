// Knows which arguments of Rive's functions, hooks and components are names.
import { ts } from "ts-morph";
import type { InputModel, PropertyModel } from "../../model/types.js";
import type { Flow } from "../usage/flow.js";
import { accessOf, isAssignment, unwrap } from "../usage/syntax.js";
import * as expect from "./expectations.js";
import type { Expectation } from "./expectations.js";
import { receiverOf, soughtName, type Subjects } from "./subjects.js";

/** A name in the code: `node`, or its property `key`. Without an expectation, it goes unchecked. */
export interface Claim {
  readonly node: ts.Node | undefined;
  readonly key?: string;
  readonly expected: Expectation | undefined;
}

const PROPERTY = /^(number|string|boolean|color|enum|trigger|list|image|font|artboard|viewModel)$/;
const AT_PATH: Readonly<Record<string, InputModel["type"]>> = {
  setBooleanStateAtPath: "boolean",
  setNumberStateAtPath: "number",
  fireStateAtPath: "trigger",
};

function typeOfLiteral(given: ts.Node | undefined): InputModel["type"] | undefined {
  const node = given && unwrap(given);
  if (node?.kind === ts.SyntaxKind.TrueKeyword || node?.kind === ts.SyntaxKind.FalseKeyword)
    return "boolean";
  // JavaScript takes 0 and 1 for a boolean.
  return node && ts.isNumericLiteral(node) && !/^[01]$/.test(node.text) ? "number" : undefined;
}

function ofOptions(node: ts.Node | undefined, subjects: Subjects): Claim[] {
  const [files, boards] = [subjects.files(node), subjects.boards(node)];
  const machines = boards && expect.playable(boards, "state machine");
  return [
    { node, key: "artboard", expected: files && expect.artboards(files) },
    { node, key: "stateMachine", expected: machines },
    { node, key: "stateMachines", expected: machines },
    { node, key: "animations", expected: boards && expect.playable(boards, "animation") },
  ];
}

function ofHook(
  name: string,
  [first, second, third, fourth]: readonly ts.Node[],
  subjects: Subjects,
): Claim[] {
  if (name === "useRive") return ofOptions(first, subjects);
  if (name === "useStateMachineInput") {
    const [boards, machines, type] = [
      subjects.instance(first),
      subjects.machines(first, second),
      typeOfLiteral(fourth),
    ];
    return [
      { node: second, expected: boards && expect.playable(boards, "state machine") },
      { node: third, expected: machines && expect.inputs(machines, type && [type]) },
    ];
  }
  if (name === "useViewModel") {
    const boards = subjects.instance(first);
    return [{ node: second, key: "name", expected: boards && expect.viewModels(boards) }];
  }
  if (name === "useViewModelInstance") {
    const data = subjects.data(first);
    return [{ node: second, key: "name", expected: data && expect.instances(data) }];
  }
  const type = /^useViewModelInstance(\w+)$/.exec(name)?.[1]?.toLowerCase() ?? "";
  if (!PROPERTY.test(type)) return [];
  const data = subjects.data(second);
  return [
    { node: first, expected: data && expect.properties(data, type as PropertyModel["type"]) },
  ];
}

/** The methods of a Rive instance. */
function ofInstance(name: string, call: ts.CallExpression, subjects: Subjects): Claim[] {
  const [node] = call.arguments;
  const receiver = receiverOf(call);
  const claim = (
    make: (boards: NonNullable<ReturnType<Subjects["instance"]>>) => Expectation | undefined,
  ) => {
    const boards = subjects.instance(receiver);
    return [{ node, expected: boards && make(boards) }];
  };
  const paths = () => subjects.strings(call.arguments.at(-1));
  const nestedType = Object.hasOwn(AT_PATH, name) ? AT_PATH[name] : undefined;

  if (name === "stateMachineInputs")
    return claim((boards) => expect.playable(boards, "state machine"));
  if (name === "viewModelByName") return claim(expect.viewModels);
  if (/^[gs]etTextRunValue$/.test(name)) return claim((boards) => expect.textRuns(boards, [""]));
  if (/^[gs]etTextRunValueAtPath$/.test(name) || nestedType) {
    const at = paths();
    return claim(
      (boards) =>
        at &&
        (nestedType ? expect.nestedInputs(boards, at, nestedType) : expect.textRuns(boards, at)),
    );
  }
  // Many things have methods of these names.
  if (!/^(play|pause|stop|scrub|load)$/.test(name) || !subjects.isInstance(receiver)) return [];
  if (name === "load") return ofOptions(node, subjects);
  return claim((boards) => expect.playable(boards, "state machine", "animation"));
}

/** The methods of what an instance gives. They count only where that is known. */
function ofParts(name: string, call: ts.CallExpression, subjects: Subjects): Claim[] {
  const [first] = call.arguments;
  const receiver = receiverOf(call);
  if (name === "fire" && receiver) return ofUse(receiver, "trigger", subjects);
  if (name === "find") {
    // In `find(a) ?? find(b)`, one of them is expected to be missing.
    const node =
      ts.isBinaryExpression(call.parent) && !isAssignment(call.parent)
        ? undefined
        : soughtName(call);
    const machines = node && subjects.inputList(receiver);
    return machines ? [{ node, expected: expect.inputs(machines) }] : [];
  }
  const data =
    first && (PROPERTY.test(name) || name === "instanceByName") && subjects.data(receiver);
  if (!data) return [];
  const expected =
    name === "instanceByName"
      ? expect.instances(data)
      : expect.properties(data, name as PropertyModel["type"]);
  return [{ node: first, expected }];
}

/** An input that exists, but is used as one of another type. */
function ofUse(input: ts.Node, type: InputModel["type"], subjects: Subjects): Claim[] {
  const { machines, name } = subjects.input(input) ?? {};
  if (!machines) return [];
  const { valid } = expect.inputs(machines);
  const mayHave = (each: string) => !valid.includes(each);
  return [{ node: name, expected: { ...expect.inputs(machines, [type]), mayHave } }];
}

function isRiveComponent({ tagName }: ts.JsxOpeningLikeElement, flow: Flow): boolean {
  const [clause] = flow.declarationsOf(tagName);
  if (!clause || !ts.isImportClause(clause)) return false;
  return /^.(@rive-app\/react-(?!native)|rive-react.$)/.test(
    clause.parent.moduleSpecifier.getText(),
  );
}

export function claimsAt(node: ts.Node, flow: Flow, subjects: Subjects): Claim[] {
  if (ts.isJsxOpeningLikeElement(node))
    return isRiveComponent(node, flow) ? ofOptions(node.attributes, subjects) : [];
  if (ts.isNewExpression(node))
    return subjects.nameOf(node) === "Rive" ? ofOptions(node.arguments?.[0], subjects) : [];
  if (isAssignment(node)) {
    const [target, type] = [accessOf(unwrap(node.left)), typeOfLiteral(node.right)];
    return target?.name === "value" && type ? ofUse(target.object, type, subjects) : [];
  }
  if (!ts.isCallExpression(node)) return [];
  const name = subjects.nameOf(node);
  if (name.startsWith("use")) return ofHook(name, node.arguments, subjects);
  return receiverOf(node)
    ? [...ofInstance(name, node, subjects), ...ofParts(name, node, subjects)]
    : [];
}
