// Knows which arguments are the names of view models, instances, properties and enum values.
import { ts } from "ts-morph";
import * as syntax from "../../analysis/syntax.js";
import type { PropertyModel } from "../../model/types.js";
import { CLASSIC } from "../../targets/native/react-native-steps.js";
import type { Claim } from "./claim.js";
import { boundTo, dataOf, type Data } from "./data.js";
import * as expect from "./expectations.js";
import { isNative, packageOfCall } from "./players.js";
import type { Subjects } from "./subjects.js";
import { asRiveCode, union } from "./unknown.js";

const TYPE = "number|string|boolean|color|enum|trigger|list|image|font|artboard";
/** `number(path)` on the web, and `numberProperty(path)` in React Native. */
const METHOD = new RegExp(`^(${TYPE}|viewModel)(?:Property)?$`);
const HOOK = new RegExp(`^use(ViewModelInstance|Rive)(${TYPE})$`, "i");
/** The methods of a view of `rive-react-native`. */
const VIEW_METHOD = /^(?:set(Number|String|Boolean|Color|Enum)|(trigger))$/;

/** A call that reaches a property by its path. */
interface Access {
  readonly type: PropertyModel["type"];
  readonly path: ts.Node | undefined;
  data(): Data[];
}

function accessAt(call: ts.Node, subjects: Subjects): Access | undefined {
  const name = subjects.nameOf(call);
  const [first, second] = syntax.argumentsOf(call);
  const receiver = syntax.receiverOf(call);
  const access = (type: string, path: ts.Node | undefined, data: () => Data[]) =>
    ({ type, path, data }) as Access;
  const ofView = (view: ts.Node | undefined) => boundTo(subjects.instance(view), subjects);

  const [, family, hook] = HOOK.exec(name) ?? [];
  if (hook && (family !== "Rive" || isNative(call, subjects.flow))) {
    return packageOfCall(call, subjects.flow) === CLASSIC
      ? access(hook.toLowerCase(), second, () => asRiveCode(() => ofView(first)))
      : access(hook.toLowerCase(), first, () => asRiveCode(() => dataOf(second, subjects)));
  }
  if (!receiver || !first) return undefined;
  const [, set, trigger] = VIEW_METHOD.exec(name) ?? [];
  const ofMethod = set?.toLowerCase() ?? trigger;
  if (ofMethod && subjects.isInstance(receiver))
    return access(ofMethod, first, () => ofView(receiver));
  const [, type] = METHOD.exec(name) ?? [];
  return type ? access(type, first, () => dataOf(receiver, subjects)) : undefined;
}

export function dataClaimsAt(node: ts.Node, subjects: Subjects): Claim[] {
  const target = syntax.isAssignment(node) ? node.left : syntax.comparedWith(node);
  const value = syntax.isAssignment(node) ? node.right : node;
  const isValue = target && syntax.accessOf(syntax.unwrap(target))?.name === "value";
  const claims = isValue
    ? ofEnumValue(value, syntax.accessOf(syntax.unwrap(target))?.object, subjects)
    : [];
  return ts.isCallExpression(node) ? [...claims, ...ofCall(node, subjects)] : claims;
}

function ofCall(call: ts.CallExpression, subjects: Subjects): Claim[] {
  const [first, second] = call.arguments;
  const name = subjects.nameOf(call);
  const receiver = syntax.receiverOf(call);
  const access = accessAt(call, subjects);
  if (access) {
    const { type, path, data } = access;
    const values = () => expect.enumValues(data(), subjects.strings(path));
    return [
      { node: path, expected: () => expect.properties(data(), type), onlyIfTraced: true },
      ...(name === "setEnum" ? [{ node: second, expected: values }] : []),
    ];
  }
  const viewModels = (instance: ts.Node | undefined) => () =>
    expect.viewModels(subjects.instance(instance));
  const artboards = (file: ts.Node | undefined) => () =>
    expect.artboards(subjects.instance(file).map((board) => board.file));
  const instances = (node: ts.Node | undefined) => () => expect.instances(dataOf(node, subjects));
  switch (name) {
    case "viewModelByName":
      return [{ node: first, expected: viewModels(receiver) }];
    case "instanceByName":
    case "createInstanceByName":
      return [{ node: first, expected: instances(receiver), onlyIfTraced: true }];
    case "getBindableArtboard":
      return [{ node: first, expected: artboards(receiver) }];
    case "useViewModel":
      return [{ node: second, key: "name", expected: viewModels(first) }];
    case "useViewModelInstance":
      return [
        { node: second, key: "name", expected: instances(call) },
        { node: second, key: "instanceName", expected: instances(call) },
        { node: second, key: "viewModelName", expected: viewModels(first) },
        { node: second, key: "artboardName", expected: artboards(first) },
      ];
    default: {
      // The setter that a hook for an enum gives, under any name.
      const callee = syntax.unwrap(call.expression);
      const isSetter =
        name === "setValue" || subjects.flow.declarationsOf(callee).some(ts.isBindingElement);
      return first && isSetter ? ofEnumValue(first, callee, subjects) : [];
    }
  }
}

/** A value that is given to `holder`, if that is an enum property or its setter. */
function ofEnumValue(node: ts.Node, holder: ts.Node | undefined, subjects: Subjects): Claim[] {
  const { origins } = subjects;
  function expected(): expect.Expectation {
    const reason = "The property cannot be traced to its view model.";
    const [first, ...others] = union(origins, origins.of(holder), reason, (call, path) => {
      const access = /^(setValue|1)?$/.test(path) ? accessAt(call, subjects) : undefined;
      return access?.type === "enum"
        ? [expect.enumValues(access.data(), subjects.strings(access.path))]
        : undefined;
    }) as [expect.Expectation, ...expect.Expectation[]];
    return { ...first, tolerated: others.flatMap(({ valid }) => valid) };
  }
  return [{ node, expected, onlyIfTraced: true }];
}
