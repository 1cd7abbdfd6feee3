// What the app's constants mean. The generated code says so, whatever has since become of the .riv.
import { basename, dirname, resolve } from "node:path";
import { ts } from "ts-morph";
import type { Unit } from "../../analysis/program.js";
import { isInside } from "../../base/paths.js";
import { groupBy } from "../../base/lists.js";
import type { Selected } from "../../pipeline/select.js";
import type { AppFile } from "../../analysis/files.js";
import { unwrap } from "../../analysis/syntax.js";
import type { Bindings, Values } from "./types.js";

export function readBindings(files: readonly AppFile[]): Bindings[] {
  const all = files
    .filter(({ generated, path }) => generated && /^index\.[jt]s$/.test(basename(path)))
    .map((file) => ({ file, bindings: readIndex(file) }))
    .filter(({ bindings }) => bindings.sets.size > 0);
  // A workspace may generate one pack for several apps.
  const byName = groupBy(all, ({ bindings }) => bindings.name);
  return all.map(({ file, bindings }) =>
    byName.get(bindings.name)?.length === 1 ? bindings : { ...bindings, name: dirname(file.label) },
  );
}

function readIndex({ path, text }: AppFile): Bindings {
  const { statements } = ts.createSourceFile(path, text, ts.ScriptTarget.Latest);
  const objects = new Map(
    statements
      .filter(ts.isVariableStatement)
      .flatMap(({ declarationList }) => [...declarationList.declarations])
      .flatMap(({ name, initializer }) =>
        ts.isIdentifier(name) && initializer ? [[name.text, fieldsOf(initializer)] as const] : [],
      ),
  );
  const functions = new Set(
    statements.filter(ts.isFunctionDeclaration).map(({ name }) => name?.text),
  );
  const sets = new Map<string, Values>();
  for (const [id, fields] of objects) {
    // Of all that the file exports, only a set of values has such a guard.
    if (!functions.has(`is${id}Name`)) continue;
    sets.set(id, new Map(Array.from(fields, ([name, value]) => [name, numberOf(value)])));
  }
  // Earlier releases wrote the data straight into `pack`.
  const fileName = (objects.get("packData") ?? objects.get("pack"))?.get("fileName");
  return {
    name: basename(dirname(path)),
    directory: dirname(path),
    index: path,
    fileName: fileName && ts.isStringLiteral(fileName) ? fileName.text : undefined,
    sets,
  };
}

function fieldsOf(expression: ts.Expression): Map<string, ts.Node> {
  const object = unwrap(expression);
  const properties = ts.isObjectLiteralExpression(object) ? object.properties : [];
  return new Map(
    properties.flatMap((each) =>
      ts.isPropertyAssignment(each) && "text" in each.name
        ? [[each.name.text, unwrap(each.initializer)] as const]
        : [],
    ),
  );
}

function numberOf(node: ts.Node): number {
  if (ts.isPrefixUnaryExpression(node)) return -numberOf(unwrap(node.operand));
  return ts.isNumericLiteral(node) ? Number(node.text) : NaN;
}

/** The bindings that a model would give, for a pack that has not been generated. */
export function bindingsOf({ job, model }: Selected): Bindings {
  return {
    name: model.name,
    directory: resolve(job.root, job.settings.out ?? "generated", model.name),
    index: undefined,
    fileName: model.pack && model.fileName,
    sets: new Map(
      model.valueSets.map(({ id, members }) => [
        id,
        new Map(members.map((each) => [each.id, each.value])),
      ]),
    ),
  };
}

/** Whether a file is among those that were generated for a pack. */
export const isPartOf = (unit: Unit | undefined, { directory }: Bindings): unit is Unit =>
  unit !== undefined && unit.file.generated && isInside(directory, unit.file.path);

export function nameOf(values: Values | undefined, value: number | undefined): string | undefined {
  return [...(values ?? [])].find((entry) => entry[1] === value)?.[0];
}
