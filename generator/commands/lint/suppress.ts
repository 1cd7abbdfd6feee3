// The comments that turn a finding off.
import { ts } from "ts-morph";
import type { App } from "../../analysis/program.js";
import { siteAt } from "../../analysis/site.js";
import { elementOf } from "../../analysis/syntax.js";

const COMMENT = /(?:\/\/|\/\*|<!--)\s*omnifx-lint-disable(-next-line|-line|)(?![\w-])/g;

/** A tag cannot always hold a comment, so the one above it counts for all its attributes. */
export function isSuppressed(node: ts.Node, app: App): boolean {
  const unit = app.unitOf(node);
  if (!unit?.file.text.includes("omnifx-lint-disable")) return false;
  const element = ts.findAncestor(node, (each) =>
    ts.isBlock(each) ? "quit" : elementOf(each) !== undefined,
  );
  const lines = [node, element ?? node].map((each) => siteAt(unit, each.getStart()).line);
  return unit.file.text
    .split(/\r\n?|\n/)
    .some((text, at) =>
      Array.from(text.matchAll(COMMENT)).some(
        ([, reach]) => !reach || lines.includes(at + (reach === "-line" ? 1 : 2)),
      ),
    );
}
