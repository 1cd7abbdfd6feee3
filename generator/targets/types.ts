import type { Model } from "../model/types.js";
import { lines } from "./snippet.js";
import type { Target, TargetFile } from "./target.js";
import { printSchema } from "./typescript/file-schema.js";
import { nameSets } from "./typescript/name-sets.js";
import { importOf } from "./typescript/snippets.js";
import { describeSets } from "./value-docs.js";

function files(model: Model): TargetFile[] {
  const sets = describeSets(model).map((set) => ({
    ...set,
    tag: `${model.name}.${set.id}`,
    tagType: `As${set.id}`,
    prefix: set.id.replace(/^[A-Z]/, (first) => first.toLowerCase()),
  }));
  const file = model.general && { nameSets: nameSets(model), schema: printSchema(model) };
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
