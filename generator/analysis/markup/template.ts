// Writes a template as code, so that the compiler resolves the names in it.
import type { Ast, parseHtml, ParseSourceSpan } from "angular-html-parser";
import { openAngularBlock, writeSvelteTag } from "./blocks.js";
import type { Hole } from "./braces.js";
import { writeElement, type Attribute, type Dialect, type Element } from "./element.js";
import type { Piece, Writer } from "./writer.js";

export interface Template extends Piece {
  readonly dialect: Dialect;
  readonly holes: readonly Hole[];
}

/** A `<script>`, with the offsets of its code. */
export interface ScriptTag {
  readonly attributes: ReadonlyMap<string, string>;
  readonly range: readonly [start: number, end: number];
}

/** A parsed template. Offsets are those in the file. */
export class Markup {
  readonly scripts: ScriptTag[] = [];
  /** Why a part of it could not be read. */
  problem: string | undefined;
  readonly #template: Template;
  readonly #parse: typeof parseHtml;
  readonly #nodes: readonly Ast.Node[];

  /** The parser is loaded only for an app that has markup to read. */
  static async parse(template: Template): Promise<Markup> {
    return new Markup(template, (await import("angular-html-parser")).parseHtml);
  }

  private constructor(template: Template, parse: typeof parseHtml) {
    this.#template = template;
    this.#parse = parse;
    const { dialect } = template;
    const { rootNodes, errors } = parse(masked(template), {
      canSelfClose: true,
      allowStartTagComments: dialect === "svelte" || dialect === "astro",
      isTagNameCaseSensitive: dialect !== "html",
      tokenizeAngularBlocks: dialect === "angular",
      tokenizeAngularLetDeclaration: dialect === "angular",
    });
    this.#nodes = rootNodes;
    // A browser, too, gets over a stray closing tag.
    const error = errors.find(({ msg }) => !/closing|end tags/i.test(msg));
    this.problem = error && `Its markup has an error on line ${error.span.start.line + 1}.`;
    this.#findScripts(rootNodes);
  }

  #findScripts(nodes: readonly Ast.Node[]): void {
    for (const node of nodes) {
      if (node.kind !== "element") continue;
      const { name, attributes } = this.#element(node);
      const said = new Map(attributes.map((each) => [each.name.text, each.value?.text ?? ""]));
      if (name.text === "template" && !/^(html)?$/.test(said.get("lang") ?? ""))
        this.problem = "Its template is not HTML.";
      if (name.text !== "script") this.#findScripts(node.children);
      else if (node.children[0]) {
        const { at, text } = this.#piece(node.children[0].sourceSpan);
        this.scripts.push({ attributes: said, range: [at, at + text.length] });
      }
    }
  }

  /** @param script The code beside the template, which shows what it imports. */
  write(writer: Writer, script: string, nodes = this.#nodes): void {
    const { dialect } = this.#template;
    for (const node of nodes) {
      const { depth } = writer;
      if (node.kind === "text") this.#writeText(this.#piece(node.sourceSpan), writer);
      else if (node.kind === "letDeclaration") {
        const value = writer.expression(this.#piece(node.valueSpan));
        writer.statement(`const ${node.name} = `, ...value);
      } else if (node.kind === "block") {
        const parts = node.parameters.map(({ sourceSpan }) => this.#piece(sourceSpan));
        openAngularBlock(node.name, parts, writer);
        this.write(writer, script, node.children);
        writer.closeTo(depth);
      } else if (node.kind === "expansion") {
        for (const { expression } of node.cases) this.write(writer, script, expression);
      } else if (node.kind === "element" && !/(^|:)(script|style)$/.test(node.name)) {
        writeElement(this.#element(node), dialect, script, writer);
        const opened = writer.depth - depth;
        this.write(writer, script, node.children);
        // A Svelte block may have ended inside an element whose closing tag is implied.
        writer.closeTo(writer.depth - opened);
      }
    }
  }

  #writeText(text: Piece, writer: Writer): void {
    const { dialect } = this.#template;
    for (const { code } of dialect === "html" ? [] : this.#holesIn(text)) {
      if (dialect === "svelte") writeSvelteTag(code, writer);
      else writer.evaluate(code);
    }
  }

  #holesIn({ text, at }: Piece): Hole[] {
    const { holes, dialect } = this.#template;
    const known = holes.filter(({ start }) => start >= at && start < at + text.length);
    if (known.length > 0 || dialect === "svelte" || dialect === "astro") return known;
    return Array.from(text.matchAll(/\{\{([^]*?)\}\}/g), ({ 0: whole, 1: code = "", index }) => ({
      start: at + index,
      end: at + index + whole.length,
      code: { text: code, at: at + index + 2 },
    }));
  }

  /** Names are taken from the text, since the parser adds namespaces to them. */
  #element({ startSourceSpan, attrs }: Ast.Element): Element {
    const { text, at } = this.#piece(startSourceSpan);
    const name = /[^<\s/>]+/.exec(text)?.[0] ?? "";
    return {
      name: { text: this.#template.dialect === "html" ? name.toLowerCase() : name, at },
      attributes: attrs.map((attribute) => this.#attribute(attribute)),
    };
  }

  #attribute({ keySpan, sourceSpan, valueSpan }: Ast.Attribute): Attribute {
    const name = this.#piece(keySpan ?? sourceSpan);
    if (!valueSpan) return { name, holes: this.#holesIn(name) };
    const { text, at } = this.#piece(valueSpan);
    const isQuoted = /^["']/.test(text);
    const value = isQuoted ? { text: text.slice(1, -1), at: at + 1 } : { text, at };
    // In Astro, braces in quotes are text.
    const holes = isQuoted && this.#template.dialect === "astro" ? [] : this.#holesIn(value);
    return { name, value, holes, decoded: this.#decode(value.text) };
  }

  #decode(text: string): string {
    if (!text.includes("&")) return text;
    const { rootNodes, errors } = this.#parse(`<br a="${text.replaceAll('"', "&quot;")}">`);
    const [node] = errors.length === 0 ? rootNodes : [];
    return (node?.kind === "element" && node.attrs[0]?.value) || text;
  }

  #piece({ start, end }: ParseSourceSpan): Piece {
    const { text, at } = this.#template;
    return { text: text.slice(start.offset, end.offset), at: at + start.offset };
  }
}

/** The text with filler for its holes, and for what would end a tag early: `&x;`, or the `/` of `href=/a`. */
function masked({ text, at, holes }: Template): string {
  let result = "";
  for (const { start, end } of holes) {
    result += text.slice(result.length, start - at) + "_".repeat(end - start);
  }
  return (result + text.slice(result.length))
    .replaceAll("&", "_")
    .replace(/(?<==)[^\s"'<>]+(?<!\/)/g, (value) => value.replaceAll("/", "_"));
}
