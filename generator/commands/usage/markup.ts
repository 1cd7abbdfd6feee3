// Turns a .vue, .svelte or .html file into one script, so that the compiler resolves the names in
// its templates too. Scripts keep their offsets; what the markup says follows them as statements.
import { scanMarkup, type Attribute, type Dialect } from "./scan.js";
import { OPTIONS } from "./types.js";

/** `<Tag icon="Menu">` becomes `TAG(Tag, { icon: "Menu" })`. */
export const TAG = "__omnifxTag";
/** The custom element's tag, and the start of each pack's own: `omni-icon-studio`. */
export const ELEMENT = "omni-icon";

export interface Script {
  readonly text: string;
  readonly extension: string;
  /** Where the file's own script lies. The rest stands for markup. */
  readonly blocks: readonly (readonly [start: number, end: number])[];
  /** The offset in the file of one in `text`. */
  origin(offset: number): number;
}

export function scriptOfMarkup(source: string, dialect: Dialect): Script {
  const blocks: [number, number][] = [];
  const marks: [at: number, origin: number][] = [];
  let extension = ".ts";
  let tail = "\n;export {};\n";
  function emit(before: string, code: string, origin: number, after: string): void {
    marks.push([source.length + tail.length + before.length, origin]);
    tail += before + code + after;
  }

  function emitTag(tag: string, attributes: readonly Attribute[]): void {
    const options = attributes.filter(({ name }) => OPTIONS.has(name));
    for (const { name, value, at, isCode } of attributes) {
      if (!isCode || OPTIONS.has(name)) continue;
      if (/^(@|v-on:|\()/.test(name)) emit(";() => {", value, at, "\n};\n");
      else emit(";(", value.replace(/^\s*\.\.\./, "   "), at, "\n);\n");
    }
    const component =
      dialect === "vue"
        ? tag.replace(/(?:^|-)(\w)/g, (_, first: string) => first.toUpperCase())
        : tag;
    const isElement = tag.startsWith(ELEMENT) && !source.includes(component);
    const subject = !isElement && /^[A-Z][\w.]*$/.test(component) ? component : JSON.stringify(tag);
    const ref = attributes.find(({ name }) => name === "ref" || name === "bind:this");
    if (ref && /^[\w$]+$/.test(ref.value)) tail += `;${ref.value} = ${TAG}(${subject});\n`;
    if (options.length === 0) return;
    tail += `;${TAG}(${subject}, {`;
    for (const { name, value, at, isCode } of options) {
      emit(`${name}: (`, isCode ? value : JSON.stringify(value), at, "\n),");
    }
    tail += "});\n";
  }

  scanMarkup(source, dialect, {
    tag: emitTag,
    expression: (code, at) => emit(";(", code, at, "\n);\n"),
    script(start, end, attributes) {
      const said = (name: string) => attributes.find((each) => each.name === name)?.value ?? "";
      if (!/^$|module|(java|type)script|babel/.test(said("type"))) return;
      if (/^[jt]sx$/.test(said("lang"))) extension = ".tsx";
      blocks.push([start, end]);
    },
  });

  let text = "";
  for (const [start, end] of blocks) {
    // The line end closes a comment, and the semicolon a statement, at the end of the last block.
    text += (text ? "\n;" : "").padEnd(start - text.length) + source.slice(start, end);
  }
  return {
    text: text.padEnd(source.length) + tail + (dialect === "html" ? "" : "export default {};\n"),
    extension,
    blocks,
    origin(offset) {
      const [at, origin] = marks.findLast(([start]) => start <= offset) ?? [0, 0];
      return origin + offset - at;
    },
  };
}
