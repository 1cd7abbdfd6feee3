// Sets one value in a JSON file of the user's, in the layout that it has. All other bytes stay.
import { findNodeAtLocation, type Node } from "jsonc-parser";
import { treeOf } from "../../project/config/syntax.js";

/**
 * @param file The path in messages.
 * @param place The keys that lead to the value. All but the last two must be there.
 */
export function withValue(text: string, file: string, place: string[], value: unknown): string {
  const tree = treeOf(text, file);
  const at = (depth: number) => findNodeAtLocation(tree, place.slice(0, depth));
  const unit = /^[ \t]+(?=")/m.exec(text)?.[0] ?? (tree.children?.length ? undefined : "  ");
  const end = text.includes("\r\n") ? "\r\n" : "\n";
  const newLine = (depth: number) => (unit === undefined ? "" : end + unit.repeat(depth));
  const replace = ({ offset, length }: Node, put: string) =>
    text.slice(0, offset) + put + text.slice(offset + length);

  function append(object: Node, property: string, depth: number): string {
    const last = object.children?.at(-1);
    if (!last) return replace(object, `{${newLine(depth)}${property}${newLine(depth - 1)}}`);
    const gap = text.slice(0, last.offset).match(/(?<=\S)\s*$/)?.[0];
    const after = last.offset + last.length;
    // A comment at the end of the line stays with the value before it.
    const comment = /^[ \t]*\/\/[^\r\n]*/.exec(text.slice(after))?.[0] ?? "";
    const added = `,${comment}${comment ? end + (unit ?? "").repeat(depth) : gap}${property}`;
    return text.slice(0, after) + added + text.slice(after + comment.length);
  }

  const depth = place.length;
  const json = Array.isArray(value)
    ? `[${value.map((item) => JSON.stringify(item)).join(", ")}]`
    : JSON.stringify(value);
  const [present, parent] = [at(depth), at(depth - 1)];
  if (present) return replace(present, json);
  const property = `"${place.at(-1)}": ${json}`;
  if (parent) return append(parent, property, depth);
  const object = `"${place.at(-2)}": {${newLine(depth)}${property}${newLine(depth - 1)}}`;
  return append(at(depth - 2) ?? tree, object, depth - 1);
}
