// View models, enums and assets.
import type { AssetModel, Model, PropertyModel, ViewModelModel } from "../../model/types.js";
import { names } from "./artboards.js";
import type { Place } from "./change.js";
import { compareLists, Matching } from "./match.js";

/** Gives the new `id` of each old view model. */
export function compareViewModels(before: Model, after: Model, file: Place): Map<string, string> {
  const enums = compareLists(before.enums, after.enums, file, {
    subject: "enum",
    shapeOf: ({ values }) => names(values),
    distinctive: true,
    compare: (old, next, place) =>
      void compareLists(old.values, next.values, place, { subject: "enum value" }),
  });

  // A property that holds a renamed view model has not changed, so renames are settled first.
  const kept: [ViewModelModel, ViewModelModel, Place][] = [];
  const viewModels = compareLists(before.viewModels, after.viewModels, file, {
    subject: "view model",
    shapeOf: ({ properties }) => properties.map(({ name, type }) => `${type} ${name}`).sort(),
    distinctive: true,
    compare: (...pair) => void kept.push(pair),
  });

  function compareProperty(old: PropertyModel, next: PropertyModel, place: Place): void {
    const [from, to] = [old.enum ?? old.viewModel, next.enum ?? next.viewModel];
    const renamed = from && (old.enum ? enums : viewModels).get(from.id);
    if (old.type === next.type && to && renamed === to.id) return;
    place.retype(
      [old.type, from?.name ?? []].flat().join(" "),
      [next.type, to?.name ?? []].flat().join(" "),
    );
  }

  for (const [old, next, place] of kept) {
    place.compare("global", old.global, next.global, old.global);
    compareLists(old.instances, next.instances, place, { subject: "instance" });
    compareLists(old.properties, next.properties, place, {
      subject: "property",
      shapeOf: ({ type }) => type,
      compare: compareProperty,
    });
  }
  return viewModels;
}

const MUST_SUPPLY = "the app must now supply it";

/** App code must supply the referenced assets, and can name the others unless it has a plain pack. */
export function compareAssets(before: Model, after: Model, file: Place): void {
  const isReferenced = ({ location }: AssetModel) => location === "referenced";
  const assets = new Matching(before.assets, after.assets)
    .by(({ kind, uniqueName }) => `${kind} ${uniqueName}`)
    .by(({ kind, name }) => `${kind} ${name}`)
    .by(({ name }) => name)
    .by(({ kind, uniqueName }) => `${kind} ${uniqueName.split("-").at(-1)}`);

  for (const old of before.assets) {
    const place = file.child("asset", old.name);
    const next = assets.pairs.get(old);
    const isNamed = before.general;
    if (!next) {
      place.report("removed", isNamed, { from: `${old.location} ${old.kind}` });
      continue;
    }
    if (old.name !== next.name) place.report("renamed", isNamed, { from: old.name, to: next.name });
    else if (old.uniqueName !== next.uniqueName) {
      // Native SDKs look a referenced asset's file up by this name.
      place.report("renumbered", isReferenced(old) || (isNamed && old.id !== next.id), {
        from: old.uniqueName,
        to: next.uniqueName,
      });
    } else if (isNamed) place.compare("identifier", old.id, next.id, true);
    if (old.kind !== next.kind) place.report("retyped", isNamed, { from: old.kind, to: next.kind });
    if (old.location === next.location) continue;
    place.report("changed", isReferenced(next), {
      aspect: "location",
      from: old.location,
      to: next.location,
      ...(isReferenced(next) && { note: MUST_SUPPLY }),
    });
  }
  for (const asset of assets.added) {
    file.child("asset", asset.name).report("added", isReferenced(asset), {
      to: `${asset.location} ${asset.kind}`,
      ...(isReferenced(asset) && { note: MUST_SUPPLY }),
    });
  }
}
