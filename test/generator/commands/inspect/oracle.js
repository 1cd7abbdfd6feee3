// What the official runtime makes of a file.
import { listOf, loadRuntime } from "../../../support/runtime.js";

const PROPERTY_TYPES = { enumType: "enum" };

/** Keeps of `given` the keys that `shape` has, at any depth. */
export function project(given, shape) {
  if (Array.isArray(given)) return given.map((each, at) => project(each, shape?.[at] ?? each));
  if (typeof given !== "object" || typeof shape !== "object") return given;
  return Object.fromEntries(
    Object.keys(shape).map((key) => [key, project(given[key], shape[key])]),
  );
}

/** Lists a file's contents under the keys of `inspect --json`. */
export async function listing(bytes) {
  const rive = await loadRuntime();
  const assets = [];
  const loadContents = (asset, contents) => {
    const kind = asset.isImage ? "image" : asset.isFont ? "font" : "audio";
    const location = contents.length > 0 ? "embedded" : asset.cdnUuid ? "hosted" : "referenced";
    const uniqueName = asset.uniqueFilename.replace(/\.\w+$/, "");
    return assets.push({ name: asset.name, kind, location, uniqueName }) > 0;
  };
  const file = await rive.load(bytes, new rive.CustomFileAssetLoader({ loadContents }), false);

  const input = (each) => {
    const { name, type } = each;
    if (type === rive.SMIInput.trigger) return { name, type: "trigger" };
    if (type === rive.SMIInput.bool) return { name, type: "boolean", default: each.asBool().value };
    return { name, type: "number", default: each.asNumber().value };
  };
  const artboards = listOf(file.artboardCount(), (at) => file.artboardByIndex(at)).map((board) => ({
    name: board.name,
    animations: listOf(board.animationCount(), (at) => ({ name: board.animationByIndex(at).name })),
    stateMachines: listOf(board.stateMachineCount(), (at) => {
      const definition = board.stateMachineByIndex(at);
      const machine = new rive.StateMachineInstance(definition, board);
      const inputs = listOf(machine.inputCount(), (index) => input(machine.input(index)));
      return { name: definition.name, inputs };
    }),
  }));
  const viewModels = listOf(file.viewModelCount(), (at) => file.viewModelByIndex(at)).map(
    (model) => ({
      name: model.name,
      instances: model.getInstanceNames(),
      properties: model.getProperties().map(({ name, type }) => ({
        name,
        type: PROPERTY_TYPES[type] ?? type,
      })),
    }),
  );
  const enums = file.enums().map(({ name, values }) => ({ name, values }));
  return { artboards, viewModels, enums, assets };
}

/** Asks the runtime for each run and path of an inspection. Gives how many, and those it lacks. */
export async function resolveAll(file, { artboards, viewModels }, recursive = false) {
  const { SMIInput } = await loadRuntime();
  const types = { number: SMIInput.number, boolean: SMIInput.bool, trigger: SMIInput.trigger };
  const checks = [];
  artboards.forEach(({ name: owner, textRuns, nestedInputs, nestedTextRuns }, at) => {
    if (textRuns.length + nestedInputs.length + nestedTextRuns.length === 0) return;
    const board = file.artboardByIndex(at);
    for (const { name } of textRuns) checks.push([owner, name, board.textRun(name)]);
    for (const { name, path, text } of nestedTextRuns) {
      checks.push([owner, `${path}/${name}`, board.textByPath(name, path)?.text === text]);
    }
    for (const { name, path, type, default: initial } of nestedInputs) {
      const input = board.inputByPath(name, path);
      checks.push([owner, `${path}/${name}`, input?.type === types[type]]);
      if (!input || type === "trigger") continue;
      const { value } = type === "number" ? input.asNumber() : input.asBool();
      checks.push([owner, `the default of ${path}/${name}`, +value === Math.fround(initial)]);
    }
    board.delete();
  });
  viewModels.forEach(({ name, paths }, at) => {
    const model = file.viewModelByIndex(at);
    const instance = recursive ? model.defaultInstance() : model.instance();
    for (const { path, type } of paths) {
      // The web runtime has no getter for these two, so it is asked what their owner holds.
      if (type === "listIndex" || type === "blob") {
        const cut = path.lastIndexOf("/");
        const owner = cut < 0 ? instance : instance.viewModel(path.slice(0, cut));
        const held = owner.getProperties().some((each) => each.name === path.slice(cut + 1));
        checks.push([name, path, held]);
      } else {
        checks.push([name, path, instance[type](path)]);
      }
    }
  });
  const lacking = checks.filter(([, , found]) => !found).map(([owner, name]) => [owner, name]);
  return { count: checks.length, lacking };
}
