import { exportsOfSet } from "../model/reserved.js";
import type { Model } from "../model/types.js";
import { lines } from "./snippet.js";
import type { Target, TargetFile } from "./target.js";
import { printSchema } from "./typescript/file-schema.js";
import { nameSets } from "./typescript/name-sets.js";
import { importOf } from "./typescript/snippets.js";
import { describeSets } from "./value-docs.js";

function files(model: Model): TargetFile[] {
  const names = model.general ? nameSets(model) : [];
  const taken = new Set(names.map(({ id }) => id));
  // A suggestion is no reason to change a name that apps may be using.
  const suggested = model.suggestedSets.filter(
    ({ id }) => model.general && !exportsOfSet(id).some((each) => taken.has(each)),
  );
  const sets = describeSets(model, [...model.valueSets, ...suggested]).map((set) => ({
    ...set,
    tag: `${model.name}.${set.id}`,
    tagType: `As${set.id}`,
    prefix: set.id.replace(/^[A-Z]/, (first) => first.toLowerCase()),
  }));
  const file = model.general && { nameSets: names, schema: printSchema(model) };
  return [{ path: "index.ts", template: "types/index.ts.hbs", context: { sets, ...file } }];
}

export const types: Target = {
  name: "types",
  aliases: ["ts", "typescript", "enums"],
  files,
  example: (context) => ({
    code: lines(
      `import * as names from ${importOf(context, "index.ts")};`,
      "",
      "console.log(names);",
    ),
  }),
};
