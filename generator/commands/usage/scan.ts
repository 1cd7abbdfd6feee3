// A forgiving scanner for the markup of .vue, .svelte and .html files. It builds no tree.

export type Dialect = "vue" | "svelte" | "html";

export interface Attribute {
  readonly name: string;
  readonly value: string;
  readonly at: number;
  readonly isCode: boolean;
}

interface Listener {
  tag(name: string, attributes: readonly Attribute[]): void;
  expression?(code: string, at: number): void;
  script?(start: number, end: number, attributes: readonly Attribute[]): void;
}

export function scanMarkup(source: string, dialect: Dialect, listener: Listener): void {
  const next = /<!--|<([A-Za-z][^\s/>]*)|\{/g;
  const after = (closer: RegExp): number => {
    closer.lastIndex = next.lastIndex;
    return (next.lastIndex = closer.exec(source)?.index ?? source.length);
  };
  for (let found = next.exec(source); found; found = next.exec(source)) {
    const [token, tag] = found;
    const start = next.lastIndex;
    if (token === "<!--") after(/-->/g);
    else if (tag !== undefined) {
      const { attributes, end } = readAttributes(source, start, dialect);
      next.lastIndex = end;
      if (/^script$/i.test(tag) && source[end - 2] !== "/") {
        const close = after(/<\/script/gi);
        listener.script?.(end, close, attributes);
      } else if (/^style$/i.test(tag)) after(/<\/style/gi);
      else listener.tag(dialect === "html" ? tag.toLowerCase() : tag, attributes);
    } else if (dialect === "svelte") {
      next.lastIndex = closingBrace(source, start);
      const code = source.slice(start, next.lastIndex);
      const keyword = /^\s*(?:[#:@]\w+(?:\s+if\b)?|\/\w+\s*$)/.exec(code)?.[0].length ?? 0;
      if (code.slice(keyword).trim()) listener.expression?.(code.slice(keyword), start + keyword);
    } else if (dialect === "vue" && source[start] === "{") {
      const end = after(/\}\}/g);
      listener.expression?.(source.slice(start + 1, end), start + 1);
    }
  }
}

function readAttributes(source: string, start: number, dialect: Dialect) {
  const attributes: Attribute[] = [];
  const head = /[\s/]*([^\s/>={]*)(\s*=\s*)?/y;
  const plain = /"([^"]*)"|'([^']*)'|[^\s>]*/y;
  let at = start;
  while (at < source.length) {
    head.lastIndex = at;
    const [, given = "", equals] = head.exec(source) ?? [];
    at = head.lastIndex;
    const quote = /^["']\{/.test(source.slice(at, at + 2)) ? 1 : 0;
    const close =
      dialect === "svelte" && source[at + quote] === "{"
        ? closingBrace(source, at + quote + 1)
        : -1;
    if (close >= 0 && (equals || !given) && (!quote || source[close + 1] === source[at])) {
      const value = source.slice(at + quote + 1, close);
      attributes.push({ name: given || value.trim(), value, at: at + quote + 1, isCode: true });
      at = close + 1 + quote;
    } else if (equals) {
      plain.lastIndex = at;
      const [whole = "", double, single] = plain.exec(source) ?? [];
      // Vue's `:icon`, and Angular's `[icon]` and `[attr.icon]`.
      const bound = /^(?:v-bind:|:|\[(?:attr\.)?)([\w-]+)/.exec(given)?.[1];
      const isCode = bound !== undefined || (dialect === "vue" && /^(@|v-)/.test(given));
      const value = double ?? single ?? whole;
      attributes.push({ name: bound ?? given, value, at: at + Number(value !== whole), isCode });
      at += whole.length;
    } else if (!given && source[at++] === ">") break;
  }
  return { attributes, end: at };
}

/** The offset of the brace that closes the one before `start`. */
function closingBrace(source: string, start: number): number {
  const token = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|[{}]/g;
  token.lastIndex = start;
  for (let depth = 1, found = token.exec(source); found; found = token.exec(source)) {
    if (found[0] === "{") depth++;
    if (found[0] === "}" && --depth === 0) return found.index;
  }
  return source.length;
}
