import { uniqueBy } from "../base/lists.js";
import { quote } from "../base/problems.js";
import type { Property, RiveDocument } from "../read/riv/document.js";
import { cycleGroups, reachingCycles } from "./cycles.js";
import { identify, nameList } from "./identifiers.js";
import { isPathStep, joinPath, type PathBudget } from "./path-budget.js";
import type { EnumModel, Named, PropertyModel, ViewModelModel } from "./types.js";

type Draft = Omit<ViewModelModel, "paths">;

const byName = ({ name }: { name: string }) => name;

export function buildEnums(document: RiveDocument): EnumModel[] {
  // Apps never ask for an enum by name, so two of one name are both in use.
  const enums = document.enums.map(({ name, values }) => ({ name, values: nameList(values) }));
  const counts = new Map<string, number>();
  const keys = new Map(
    enums.map((each) => {
      const count = counts.get(each.name) ?? 0;
      counts.set(each.name, count + 1);
      return [each, count === 0 ? each.name : `${each.name}\0${count + 1}`];
    }),
  );
  return identify(enums, (each) => keys.get(each) ?? each.name);
}

/** @param skip Told why a property is left out. */
export function buildViewModels(
  document: RiveDocument,
  enums: readonly EnumModel[],
  budget: PathBudget,
  skip: (cause: string, mend: string) => void,
): ViewModelModel[] {
  // A reference costs the file a byte or two, and the output a whole name.
  for (const { type, reference } of document.viewModels.flatMap(({ properties }) => properties)) {
    if (type === "enum") budget.repeat(enums[reference]?.name);
    if (type === "viewModel") budget.repeat(document.viewModels[reference]?.name);
  }
  const named = identify(uniqueBy(document.viewModels, byName));
  const firsts = new Map(named.map((each) => [each.name, each]));
  const reference = (to: Named | undefined) => to && { name: to.name, id: to.id };

  function toProperty(owner: string, property: Property): Omit<PropertyModel, "id"> | [] {
    const { name, type } = property;
    const subject = `The property ${quote(name)} of the view model ${quote(owner)} is left out:`;
    const target = type === "viewModel" ? document.viewModels[property.reference] : undefined;
    const viewModel = target && firsts.get(target.name);
    if (type === "unknown") {
      skip(
        `${subject} its type (${property.typeKey}) is not known yet.`,
        "Upgrade omnifx-codegen.",
      );
    } else if (name.includes("/")) {
      skip(`${subject} runtimes read its slash as a path.`, "Rename it in the Rive editor.");
    } else if (type === "viewModel" && (!viewModel || viewModel.properties !== target.properties)) {
      skip(
        `${subject} the view model that it holds is missing or shares its name with another.`,
        "Give each view model its own name in the Rive editor.",
      );
    } else {
      const values = type === "enum" ? enums[property.reference] : undefined;
      return { name, type, enum: reference(values), viewModel: reference(viewModel) };
    }
    return [];
  }

  // Runtimes also follow the properties that are left out here, so this asks the document.
  const endless = reachingCycles(document.viewModels, ({ properties }) =>
    properties.flatMap(({ type, reference }) =>
      type === "viewModel" ? (document.viewModels[reference] ?? []) : [],
    ),
  );
  const recursive = new Set([...endless].map(({ properties }) => properties));

  const drafts = named.map(({ name, id, global, instances, properties }): Draft => ({
    name,
    id,
    global,
    recursive: recursive.has(properties),
    instances: nameList(instances),
    properties: identify(uniqueBy(properties, byName).flatMap((each) => toProperty(name, each))),
  }));
  return addPaths(drafts, budget);
}

function addPaths(drafts: readonly Draft[], budget: PathBudget): ViewModelModel[] {
  const byId = new Map(drafts.map((draft) => [draft.id, draft]));
  const held = ({ viewModel }: PropertyModel) => viewModel && byId.get(viewModel.id);
  const groups = cycleGroups(drafts, ({ properties }) =>
    properties.flatMap((each) => held(each) ?? []),
  );

  function pathsOf(owner: Draft, prefix: string, depth: number): PropertyModel[] {
    budget.spend(owner.properties.length, depth);
    return owner.properties.flatMap((property) => {
      const here = { ...property, name: prefix + property.name };
      budget.repeat(here.name, here.enum?.name, here.viewModel?.name);
      const child = held(property);
      const follows = child && isPathStep(property.name) && groups.get(child) !== groups.get(owner);
      return follows ? [here, ...pathsOf(child, joinPath(here.name, ""), depth + 1)] : here;
    });
  }

  return drafts.map((draft) => ({ ...draft, paths: identify(pathsOf(draft, "", 0)) }));
}
