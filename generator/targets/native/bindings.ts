import type { Model } from "../../model/types.js";
import { artboardContext } from "./artboards.js";
import { dataContext } from "./data.js";
import { createNames, type Names } from "./names.js";
import type { Language } from "./language.js";
import { valueContext } from "./values.js";

/** What the templates of Kotlin, Swift, C# and Dart see beside the model. */
export function nativeContext(model: Model, language: Language) {
  const names = createNames(model, language);
  return { ...valueContext(model, names), bindings: model.general && bindings(model, names) };
}

function bindings(model: Model, names: Names) {
  const artboards = model.artboards.map((each) => artboardContext(model, each, names));
  const inputs = artboards.flatMap(({ machines, nestedInputs }) =>
    [...machines, nestedInputs || { items: [] }].flatMap(({ items }) => items),
  );
  const kinds = (items: readonly { kind: string }[]) =>
    Object.fromEntries(items.map(({ kind }) => [kind, true]));
  return {
    artboards,
    ...dataContext(model, names),
    /** Which helpers the file needs. */
    needs: {
      sets: inputs.some(({ set }) => set),
      controller: inputs.length > 0 || model.uses.events,
      lookups: inputs.length > 0 || model.uses.textRuns || model.uses.viewModels,
      inputs: inputs.length > 0 && {
        ...kinds(inputs),
        readable: inputs.some(({ kind }) => kind !== "trigger"),
      },
    },
  };
}
