// Decides whether each name is right, wrong or unchecked, and words the findings.
import { ts } from "ts-morph";
import { isUnderTest } from "../../analysis/branches.js";
import type { App } from "../../analysis/program.js";
import { siteAt, where, type Site } from "../../analysis/site.js";
import { propertyOf, unwrap } from "../../analysis/syntax.js";
import { ITEM, NO_CHOICES, type Origin, type Way } from "../../analysis/trail.js";
import { firstOf } from "../../base/lists.js";
import { memoize } from "../../base/memoize.js";
import { quote } from "../../base/problems.js";
import { isMisspelling, nearest } from "../../base/spelling.js";
import type { Claim } from "./claim.js";
import type { Expectation } from "./expectations.js";
import { MissingFile } from "./riv-files.js";
import type { Reference } from "./sources.js";
import type { Subjects } from "./subjects.js";
import type { Finding } from "./types.js";
import { catchUnknown, Unknown, Untraced } from "./unknown.js";

export interface Outcome {
  readonly site: Site;
  /** The code that passes the name to Rive, and that which holds it. */
  readonly nodes: readonly ts.Node[];
  readonly name: string | undefined;
  /** With neither of these two, the name is right. */
  readonly finding?: Finding;
  readonly reason?: string;
  readonly isMissingFile?: boolean;
}

function siteOf(node: ts.Node, app: App): Site {
  const unit = app.unitOf(node);
  if (!unit) throw new Error("A node of the app belongs to no file.");
  return siteAt(unit, node.getStart());
}

export function judge(claim: Claim, subjects: Subjects, app: App): Outcome[] {
  const { node, key, use } = claim;
  if (!node) return [];
  const { origins } = subjects;
  // The right names depend only on the calls and table rows that led to a name.
  const expectedFor = memoize((choices: Way["choices"]) =>
    origins.within({ choices }, () => catchUnknown(claim.expected)),
  );
  if (claim.onlyIfTraced && expectedFor(NO_CHOICES) instanceof Untraced) return [];
  const place = use?.node ?? unwrap((key && propertyOf(node, key)) || node);
  const find = () => origins.of(node, ...(key ? [key] : []));
  const items = (origin: Origin) =>
    origin.node && ts.isArrayLiteralExpression(origin.node) && origin.path.length === 0
      ? origins
          .within(origin, () => origins.of(origin.node, ITEM))
          .filter((item) => item.node !== origin.node)
          .map((item) => ({
            ...item,
            isTentative: item.isTentative || origin.isTentative,
            isSpeculative: !!(item.isSpeculative || origin.isSpeculative),
          }))
      : origin;

  const outcomes = (use ? origins.within(use.way, find) : find())
    .flatMap(items)
    .flatMap((origin): Outcome[] => {
      const { node: written, text: name } = origin;
      if (!written || name === "") return [];
      // A name that is written within the use is shown itself, such as one item of a list.
      const isWithin = ts.findAncestor(written, (each) => each === place) !== undefined;
      const site = siteOf(isWithin ? written : place, app);
      const outcome = { site, nodes: [place, written], name };
      if (name === undefined) return [{ ...outcome, reason: "The name is chosen at run time." }];
      const expected = expectedFor(origin.choices);
      if (expected instanceof Unknown) return [{ ...outcome, reason: expected.message }];
      if (expected.valid.includes(name) || expected.tolerated?.includes(name)) return [outcome];
      const reason = expected.whyUnchecked?.(name) ?? whyMaybeUnused(name, origin, place, expected);
      if (reason) return [{ ...outcome, reason }];
      const finding = describe(name, expected, site, isWithin ? undefined : siteOf(written, app));
      return [{ ...outcome, finding }];
    });
  return use ? outcomes.filter(({ finding }) => finding) : outcomes;
}

/** A value that the app may never use is wrong only if it looks like a typo. */
function whyMaybeUnused(
  name: string,
  origin: Origin,
  place: ts.Node,
  { valid }: Expectation,
): string | undefined {
  const isTentative = origin.isTentative || (origin.choices.size > 0 && isUnderTest(place));
  const isTypo = valid.some((each) => isMisspelling(name, each));
  return origin.isSpeculative || (isTentative && !isTypo)
    ? "It is not in the file, but the app may never pass it to Rive here."
    : undefined;
}

function describe(
  name: string,
  expected: Expectation,
  site: Site,
  written: Site | undefined,
): Finding {
  const { kind, owner, valid } = expected;
  const suggestion = nearest(name, valid);
  const sentences = [
    `${owner} has no ${kind} ${quote(name)}.`,
    expected.explain?.(name),
    suggestion && `Did you mean ${quote(suggestion)}?`,
    valid.length > 0 ? `It has ${firstOf(valid.map(quote), 8)}.` : "It has none.",
    written && `The name is written at ${where(written)}.`,
  ];
  const message = sentences.filter(Boolean).join(" ");
  return { ...site, name, kind, message, suggestion, valid, written };
}

/** A file that is not in the app. It is wrong if the app has one of nearly the same name. */
export function judgeFile(
  reference: Reference | undefined,
  subjects: Subjects,
  app: App,
): Outcome[] {
  const missing = catchUnknown(() => subjects.filesAt(reference));
  if (!reference || reference.isSpeculative || !(missing instanceof MissingFile)) return [];
  const { node, text: name } = reference;
  const { suggestion } = missing;
  const site = siteOf(node, app);
  const outcome = { site, nodes: [node], name };
  if (!suggestion) return [{ ...outcome, reason: missing.message, isMissingFile: true }];
  const message = `${missing.message} Did you mean ${quote(suggestion)}?`;
  return [
    {
      ...outcome,
      finding: { ...site, name, kind: "file", message, suggestion, valid: [suggestion] },
    },
  ];
}
