import type { MarkdownIt } from "markdown-it";
import { hasLetter } from "../words.js";
import type { Cell } from "./block.js";

export interface Inline extends Cell {
  readonly isBold: boolean;
}

export type ReadInline = (source: string) => Inline;

/** A longer line is taken as plain text, since each mark in it would cost a token's memory. */
const LONGEST_MARKUP = 100_000;
const BADGE = /^(?:NEW|PRO|BETA)!?$/;
const STRUCK_TAG = /^(?:s|del|strike|sup)$/;
const SPAN_TAG = /^(?:strong|b|code|kbd|link|a)$/;

/** One spelling for digits, spaces and signs. A tab stands for any wide gap. */
export function normalize(text: string): string {
  if (!/[^ -~]| {2}/.test(text)) return text.trim();
  return text
    .replace(/[™®©¹²³⁰⁴-⁹†‡\u00AD\u200B\u200E\u200F\u2060\uFEFF\u202A-\u202E\u2066-\u2069]/g, "")
    .replace(/(?<=\d)\uFE0F?\u20E3(?=\d)/g, "")
    .replace(/\uFE0F?\u20E3|(?<=[①-⑳])/g, "  ")
    .replaceAll("🔟", "10  ")
    .normalize("NFKC")
    .replace(/[\u2010\u2011\u2212]/g, "-")
    .replace(/[^\S\n]+/g, (gap) => (gap.length > 1 || gap === "\t" ? "\t" : " "))
    .replace(/[^\P{Cc}\n\t]/gu, "")
    .trim();
}

/** Turns a line of Markdown into its plain text, less what is struck out. */
export function inlineReader(markdown: MarkdownIt): ReadInline {
  return (whole) => {
    const source = whole.replace(/;base64,[\w+/=]+/g, "");
    if (source.length > LONGEST_MARKUP || !/[*_`~<[&\\]/.test(source)) {
      return { text: normalize(source), isBold: false };
    }
    // Reference definitions are not collected, because `[1]: Home` is more likely an entry.
    const linked = source
      .replace(/^\[[^[\]]+\]:\s*(?:<|#|\S*(?:\/|\.\w)).*/, "")
      .replace(/\[\^[^[\]]{1,20}\](?!:)/g, "")
      .replace(/(?<=[\p{L}*`[]\])\[[^[\]]{0,80}\]/gu, "()");
    const parts: string[] = [];
    let alt = "";
    let struck = 0;
    let hasLetters = false;
    let last: "span" | "struck" | undefined;

    /** Returns false when the rest only describes an entry that is struck out. */
    const add = (text: string): boolean => {
      if (struck > 0 || text === "") return true;
      if (last === "struck" && !hasLetters && /^\s*(?:[–—:(]|-(?!>))/.test(text)) return false;
      // In `**Home** goes to the start`, only the emphasis shows where the name ends.
      const endsName = last === "span" && hasLetters && !BADGE.test(parts.at(-1) ?? "");
      if (endsName && /^ \p{L}/u.test(text)) parts.push(" —");
      parts.push(text);
      hasLetters ||= hasLetter(text);
      last = undefined;
      return true;
    };

    for (const token of markdown.parseInline(linked, {})[0]?.children ?? []) {
      const html = token.type === "html_inline" ? /^<(\/?)(\w+)/.exec(token.content) : null;
      const tag = html?.[2]?.toLowerCase() ?? token.tag;
      const closes = html ? html[1] === "/" : token.nesting < 0;
      if (token.type === "text" || token.type === "code_inline") {
        if (!add(token.content)) break;
        if (token.type === "code_inline") last = "span";
      } else if (STRUCK_TAG.test(tag)) {
        struck = Math.max(0, struck + (closes ? -1 : 1));
        if (tag !== "sup") last = "struck";
      } else if (tag === "br") add("\n");
      else if (tag === "img" && struck === 0) {
        alt ||= html ? (/\balt="([^"]*)"/i.exec(token.content)?.[1] ?? "") : token.content;
      } else if (closes && SPAN_TAG.test(tag)) last ??= "span";
    }
    const isPicture = !hasLetters && hasLetter(alt);
    const text = normalize(isPicture ? `${parts.join("").trim()} ${alt}` : parts.join(""));
    const isBold =
      /^[^\p{L}\d*_<]{0,8}(?:\*\*[^*]+\*\*|__[^_]+__|<(?:b|strong)>[^<]+<\/\w+>)(?: \([^()]*\))?$/u.test(
        source.trim(),
      );
    return { text, isPicture, isBold };
  };
}
