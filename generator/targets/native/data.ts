import type { Model, Named, ViewModelModel } from "../../model/types.js";
import { referencedAssets, wishOf, type Names } from "./names.js";

const READABLE = ["number", "string", "boolean", "color", "enum"];

/** The view models, their enums and the referenced assets, which all of Rive's APIs have. */
export function dataContext(model: Model, names: Names) {
  const viewModels = model.viewModels.map((each) => viewModelContext(model, each, names));
  const held = new Set(viewModels.flatMap(({ items }) => items.map((each) => each.enum)));
  const enums = model.enums
    .map(({ id, name, values }) => ({ type: names.type("enum", id), name, values }))
    .filter(({ type }) => held.has(type))
    .map(({ type, name, values }) => ({ type, name, members: names.constants(values) }));
  const assets = referencedAssets(model).map(({ id, uniqueName }) => ({ id, name: uniqueName }));
  return {
    viewModels,
    enums,
    assets: assets.length > 0 && {
      type: names.language.type.spell("ReferencedAsset"),
      members: names.constants(assets),
    },
  };
}

function viewModelContext(model: Model, viewModel: ViewModelModel, names: Names) {
  const type = names.type("viewModel", viewModel.id);
  const reachable = viewModel.properties.flatMap((property) => {
    const sdk = names.language.properties[property.type];
    return sdk ? { ...property, sdk } : [];
  });
  const member = names.members(type, reachable.map(wishOf));
  // Languages have no use for an enum without members, so its property stays a string.
  const hasValues = ({ id }: Named) =>
    model.enums.some((each) => each.id === id && each.values.length > 0);
  return {
    type,
    name: viewModel.name,
    // Without an instance to copy, runtimes make a blank one, which for such a model never ends.
    hasDefault: viewModel.instances.length > 0 || !viewModel.recursive,
    instances: viewModel.instances.length > 0 && {
      type: names.type("instance", viewModel.id),
      members: names.constants(viewModel.instances),
    },
    items: reachable.map((each) => ({
      id: member(each.id),
      name: each.name,
      kind: each.type,
      type: each.sdk[0],
      getter: each.sdk[1],
      isReadable: READABLE.includes(each.type),
      enum: each.enum && hasValues(each.enum) && names.type("enum", each.enum.id),
      viewModel: each.viewModel && names.type("viewModel", each.viewModel.id),
    })),
  };
}
