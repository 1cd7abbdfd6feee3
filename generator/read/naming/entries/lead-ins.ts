import { ANY_EDITION, EDITION_NAMES } from "../../../base/editions.js";
import { capitalize } from "../../../base/text.js";
import type { Node } from "../document/block.js";
import { enter, recordBase, type Reader, type Scope } from "../scope.js";
import { isOffTopic, isOldOrPlanned, LONGEST, wordsOf } from "../words.js";

const NAMES_A_PACK = new RegExp(
  String.raw`\b(?:${EDITION_NAMES.map(capitalize).join("|")}|packs?)\b|\.riv`,
);
const STARTS_WITH_EDITION = new RegExp(String.raw`^\W*${ANY_EDITION}\b`, "i");

/**
 * Follows the lines that act as headings without being any: `Colors:`, a bold line, a comment in
 * code. One that names an input or a pack holds until the next of its sort. Any other holds only
 * for the list or table right below it.
 */
export function leadIns(outer: Scope, reader: Reader) {
  const held: { scope: Scope; setsInput: boolean; setsPack: boolean }[] = [];
  let once: Scope | undefined;
  const lasting = () => held.at(-1)?.scope ?? outer;

  /** `All have the same color:` is not about colors. A sentence counts for less than a title. */
  function enterSentence(text: string, line: number): Scope {
    const around = lasting();
    const inner = enter(reader, around, text, line);
    const title = reader.title(text);
    const mentions = wordsOf(text).flatMap((word) => reader.title(word).inputs);
    const staysOn = around.inputs.some((input) => mentions.includes(input));
    const keepsInput =
      title.inputs.length > 1 || (!title.isExact && (around.isInputNamed || staysOn));
    const keepsPack = !NAMES_A_PACK.test(text);
    return {
      ...inner,
      ...(keepsInput && { inputs: around.inputs, isInputNamed: around.isInputNamed }),
      ...(keepsPack && { packs: around.packs, isPackAssumed: around.isPackAssumed }),
      isOffTopic: around.isOffTopic || /^(?:to|how)\b|\b(?:steps?|examples?)\b/i.test(text),
    };
  }

  return {
    scope: (): Scope => once ?? lasting(),
    /** Called after a list or table. */
    expire(): void {
      once = undefined;
    },
    /** Reads a line that is no entry, and returns whether it acts as a heading. */
    read({ text: whole, kind, line, isBold }: Node): boolean {
      const text =
        whole
          .slice(-LONGEST)
          .split(/(?<=\p{Ll}[.!?])\s/u)
          .at(-1) ?? "";
      const title = reader.title(text);
      // `Core pack icon names` is as long as a title gets. More words make a sentence.
      const isShort = wordsOf(text.replace(/\([^()]*\)/g, "")).length <= 4;
      const isMarked = isBold === true || text.endsWith(":") || kind === "comment";
      const isPlain = isShort && kind !== "item" && !/[.!?=:]/.test(text);
      const pointsDown = title.isExact && /\b(?:these|following|below)\b/i.test(text);
      const isPackLine =
        title.base !== undefined && title.packs !== undefined && STARTS_WITH_EDITION.test(text);
      const isOther = !title.isSubjectOnly && (isOffTopic(text) || isOldOrPlanned(text));
      const isKnown = title.isSubjectOnly || isOther;
      if (!isMarked && !(isPlain && isKnown) && !pointsDown && !isPackLine) {
        if (typeof title.base === "string") recordBase(reader, title, lasting());
        if (kind === "text" && once?.isOffTopic) once = undefined;
        return false;
      }
      const setsInput = title.inputs.length > 0;
      const setsPack = title.packs !== undefined;
      if (!isShort && !isBold && !title.isSubjectOnly && !isPackLine)
        once = enterSentence(text, line);
      else if ((!setsInput && !setsPack) || isOther) once = enter(reader, lasting(), text, line);
      else {
        const like = held.findIndex(
          (each) => (each.setsInput && setsInput) || (each.setsPack && setsPack),
        );
        // `Colors:` after `Core icons:` is still about Core.
        const around = held[like]?.setsPack && !setsPack ? held[like].scope : undefined;
        if (like >= 0) held.length = like;
        const scope = enter(reader, around ?? lasting(), text, line);
        held.push({ scope, setsInput, setsPack: setsPack || around !== undefined });
        once = undefined;
      }
      return true;
    },
  };
}
