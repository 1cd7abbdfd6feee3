// The control flow of Svelte and Angular, as scopes and loops.
import { groupsOf, UNKNOWN, type Piece, type Writer } from "./writer.js";

/** What stands in braces between Svelte's tags. */
export function writeSvelteTag(code: Piece, writer: Writer): void {
  const [keyword, rest] = groupsOf(code, /^\s*([#:@]\w+|\/(?=\w+\s*$))(?:\s+if\b)?(.*)/ds);
  if (!keyword || !rest) return writer.evaluate(code);
  if (/^[:/]/.test(keyword.text)) writer.closeTo(writer.depth - 1);
  switch (keyword.text) {
    case "/":
      return;
    case "#each": {
      const [list, item] = groupsOf(rest, /^(.*)\sas\s(.*?)(?:\s*\(.*\))?\s*$/ds);
      return list && item ? writer.openLoop(list, item) : writer.open();
    }
    case "#if":
    case ":else":
      writer.open();
      return rest.text.trim() ? writer.condition(rest) : undefined;
    case "#await": {
      const [promise = rest, value = ""] = groupsOf(rest, /^(.*)\s(?:then|catch)\b(.*)/ds);
      writer.evaluate(promise);
      return writer.openScope(value);
    }
    case ":then":
    case ":catch":
      return writer.openScope(rest);
    case "#snippet":
      return writer.openScope(...groupsOf(rest, /\((.*)\)/ds));
    case "@const":
      return void writer.statement("const ", rest);
    default:
      writer.evaluate(rest);
      if (keyword.text.startsWith("#")) writer.open();
  }
}

/** Opens the scope of `@for (item of items; track item.id)`, `*ngIf="user as name"` and the like. */
export function openAngularBlock(name: string, parts: readonly Piece[], writer: Writer): void {
  const [head] = parts;
  const [item, list] = head ? groupsOf(head, /^\s*(?:let\s+)?([\w$]+)\s+of\s(.*)/ds) : [];
  if (/^(ngF|f)or$/.test(name) && item && list) writer.openLoop(list, item);
  else {
    writer.open();
    if (head) writer.condition({ ...head, text: head.text.replace(/\sas\s+[\w$]+\s*$/, "") });
  }
  for (const { text } of parts) {
    for (const [, alias, local] of text.matchAll(/\bas\s+([\w$]+)|\blet\s+([\w$]+)\s*=/g))
      writer.statement(`const ${alias ?? local} = ${UNKNOWN}`);
  }
}
