import type { Target } from "./target.js";
import { printSchema } from "./file-schema.js";
import { nameSets } from "./name-sets.js";
import { describeSets } from "./value-docs.js";

export const types: Target = (model) => {
  const sets = describeSets(model).map((set) => ({
    ...set,
    tag: `${model.name}.${set.id}`,
    tagType: `As${set.id}`,
    prefix: set.id.replace(/^[A-Z]/, (first) => first.toLowerCase()),
  }));
  const file = model.general && { nameSets: nameSets(model), schema: printSchema(model) };
  return [{ path: "index.ts", template: "types/index.ts.hbs", context: { sets, ...file } }];
};
