// Writes one opening tag as code: its loop, its handlers, and a call that holds its props.
import { openAngularBlock } from "./blocks.js";
import type { Hole } from "./braces.js";
import { groupsOf, TAG, UNKNOWN, type Code, type Piece, type Writer } from "./writer.js";

export type Dialect = "html" | "angular" | "vue" | "svelte" | "astro";

/** The custom element's tag, and the start of each pack's own: `omni-icon-studio`. */
export const ELEMENT = "omni-icon";

export interface Attribute {
  readonly name: Piece;
  readonly value?: Piece;
  /** The value, with its entities replaced. */
  readonly decoded?: string;
  /** The code within its value, or within its name if it has no value. */
  readonly holes: readonly Hole[];
}

export interface Element {
  readonly name: Piece;
  readonly attributes: readonly Attribute[];
}

/** Vue's `:icon` and `.icon`, Angular's `[icon]` and `[attr.icon]`, and the two-way forms. */
const BOUND = /^(?:v-bind:|v-model:|bind:|:|\.|\[\(?(?:attr\.)?)([\w-]+)/;
const TWO_WAY = /^(v-model|bind:|\[\()/;
const HANDLER = /^(@|v-on:|\()/;
/** The attribute that says which component a tag stands for. */
const DYNAMIC: Readonly<Record<string, string>> = { component: ":is", "svelte:component": "this" };

const camelCase = (name: string) => name.replace(/-(\w)/g, (_, next: string) => next.toUpperCase());

/** It leaves scopes open, for the element's children. */
export function writeElement(
  element: Element,
  dialect: Dialect,
  script: string,
  writer: Writer,
): void {
  const { name, attributes } = element;
  for (const attribute of attributes) openLoop(attribute, writer);
  const subject = subjectOf(element, dialect, script, writer);
  const props = attributes.flatMap((each) => writeAttribute(each, subject, dialect, writer));
  // Of plain HTML, only ng-rive's elements have props that matter.
  if (/^[A-Z]|[-:]|^component$/.test(name.text) || attributes.some(isRiveDirective)) {
    writer.open();
    writer.write({ text: TAG, at: name.at }, "(", ...subject, ", {", ...props, "});\n");
  } else if (attributes.some((each) => each.holes.length > 0 || BOUND.test(each.name.text))) {
    writer.write("({", ...props, "});\n");
  }
  const locals = attributes.flatMap((each) => localsOf(each, dialect));
  if (locals.length > 0) writer.openScope(...locals.flatMap((local) => [local, ","]));
}

const isRiveDirective = ({ name }: Attribute) => /^\[?riv/.test(name.text);

function openLoop({ name, value }: Attribute, writer: Writer): void {
  if (!value) return;
  if (name.text === "v-for") {
    const [item, list] = groupsOf(value, /^\s*\(?(.*?)\)?\s+(?:in|of)\s(.*)/ds);
    if (item && list) writer.openLoop(list, item);
  } else if (name.text.startsWith("*")) {
    const parts = Array.from(value.text.matchAll(/[^;]+/g), ({ 0: text, index }) => ({
      text,
      at: value.at + index,
    }));
    openAngularBlock(name.text.slice(1), parts, writer);
  }
}

/** The names that an element gives to its children: a slot's props, or `let:item`. */
function localsOf({ name, value, holes }: Attribute, dialect: Dialect): Code {
  if (dialect === "vue") return /^(#|v-slot|slot-scope)/.test(name.text) && value ? [value] : [];
  const [local] = groupsOf(name, /^let[-:](.+)/d);
  return local ? [holes[0]?.code ?? local] : [];
}

/** A component as its name, and any other element as a string. */
function subjectOf(element: Element, dialect: Dialect, script: string, writer: Writer): Code {
  const { text: tag } = element.name;
  const chooser = element.attributes.find(({ name }) => name.text === DYNAMIC[tag]);
  const chosen = chooser?.holes[0]?.code ?? chooser?.value;
  if (chosen) return writer.expression(chosen);
  const component = dialect === "vue" && tag.includes("-") ? camelCase(`-${tag}`) : tag;
  const isElement = tag.startsWith(ELEMENT) && !script.includes(component);
  return [!isElement && /^[A-Z]\w*(\.\w+)*$/.test(component) ? component : JSON.stringify(tag)];
}

/** Writes what an attribute does, and gives the prop that it is, if any. */
function writeAttribute(
  attribute: Attribute,
  subject: Code,
  dialect: Dialect,
  writer: Writer,
): Code {
  const { name, value, holes, decoded = "" } = attribute;
  const code = holes[0]?.code;
  const prop = (key: string, given: Code) => [
    `${JSON.stringify(dialect === "vue" ? camelCase(key) : key)}: `,
    ...given,
    ",",
  ];

  if (!value && code) {
    const [spread] = groupsOf(code, /^\s*\.\.\.(.*)/ds);
    if (spread) return ["...", ...writer.expression(spread), ","];
    return prop(code.text.trim(), writer.expression(code));
  }
  const ref = name.text === "ref" ? value : name.text === "bind:this" ? code : undefined;
  if (ref && /^[\w$]+$/.test(ref.text)) writer.statement(`${ref.text} = ${TAG}(`, ...subject, ")");
  else if (dialect === "angular" && name.text.startsWith("#"))
    writer.statement(`var ${name.text.slice(1)} = ${TAG}(`, ...subject, ")");
  else if (value && HANDLER.test(name.text) && !code) {
    if (!writer.statement("(() => {", value, "\n})")) writer.evaluate(value);
  } else if (value && /^v-(if|else-if|show)$/.test(name.text)) writer.condition(value);
  else if (value && name.text === "v-bind") return ["...", ...writer.expression(value), ","];
  else if (!/^(\*|#|let[-:]|v-for|v-slot)/.test(name.text)) {
    const [key] = groupsOf(name, new RegExp(BOUND, "d"));
    const isCode = key !== undefined || (dialect === "vue" && name.text.startsWith("v-"));
    if (!isCode) {
      const given = value && code ? interpolated(value, holes, writer) : undefined;
      return prop(name.text, given ?? [{ text: JSON.stringify(decoded), at: (value ?? name).at }]);
    }
    // With no value, `:icon` and `bind:icon` take the variable of that name.
    const given =
      (dialect === "vue" ? undefined : code) ??
      value ??
      (key && { ...key, text: camelCase(key.text) });
    if (!given) return [];
    if (TWO_WAY.test(name.text)) writer.statement(given, ` = ${UNKNOWN}`);
    return prop(key?.text ?? name.text, writer.expression(given));
  }
  return [];
}

/** `/icons/{name}.riv` becomes `"/icons/" + (name) + ".riv"`. */
function interpolated({ text, at }: Piece, holes: readonly Hole[], writer: Writer): Code {
  const parts: Code[] = [];
  let done = at;
  function addText(end: number): void {
    const plain = text.slice(done - at, end - at);
    if (plain) parts.push([{ text: JSON.stringify(plain), at: done }]);
  }
  for (const { start, end, code } of holes) {
    addText(start);
    parts.push(writer.expression(code));
    done = end;
  }
  addText(at + text.length);
  return parts.flatMap((part, index) => (index > 0 ? [" + ", ...part] : part));
}
