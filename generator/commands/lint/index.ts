// Checks the names in hand-written Rive code against the `.riv` that it loads.
import { ts } from "ts-morph";
import { firstOf, uniqueBy } from "../../base/lists.js";
import { isInside } from "../../base/paths.js";
import { quote, type Problem } from "../../base/problems.js";
import { appScope, readApp } from "../usage/files.js";
import { Flow } from "../usage/flow.js";
import { where } from "../usage/location.js";
import { Origins, type Origin } from "../usage/origins.js";
import { compileApp, siteAt, tooDeep, type App } from "../usage/program.js";
import { eachNode, keyOf } from "../usage/syntax.js";
import type { Site } from "../usage/types.js";
import { claimsAt, type Claim } from "./calls.js";
import type { Expectation } from "./expectations.js";
import { nearest } from "./nearest.js";
import { rivFinder } from "./riv-files.js";
import { Subjects } from "./subjects.js";
import type { Finding, LintReport } from "./types.js";

export function lint(given: readonly string[]): LintReport {
  const { cwd, root, paths, beyond } = appScope(given);
  const warnings: Problem[] = [];
  const app = compileApp(readApp([root, ...beyond], cwd, warnings), [], root, warnings);
  const flow = new Flow(app);
  const origins = new Origins(app, flow);
  const subjects = new Subjects(flow, origins, rivFinder(app, [root, ...beyond], cwd, warnings));
  const units = app.units.filter(({ file }) => !file.generated);
  const outcomes: Outcome[] = [];

  for (const { source } of units) {
    eachNode(source, (node) => ts.isCallExpression(node) && subjects.notice(node));
  }
  for (const { source, file } of units.filter(({ file }) =>
    paths.some((each) => isInside(each, file.path)),
  )) {
    try {
      eachNode(source, (node) => {
        outcomes.push(
          ...claimsAt(node, flow, subjects).flatMap((claim) => judge(claim, origins, app)),
        );
      });
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      warnings.push(tooDeep(file));
    }
  }

  // An input is looked at again where it is used, and the worst outcome counts.
  const ranked = (["wrong", "passed", "unchecked"] as const).flatMap((status) =>
    outcomes.filter((each) => each.status === status),
  );
  const distinct = uniqueBy(ranked, (each) => `${where(each.site)} ${each.name}`);
  return {
    findings: distinct.flatMap(({ finding }) => finding ?? []),
    passed: distinct.filter(({ status }) => status === "passed").length,
    unchecked: distinct.filter(({ status }) => status === "unchecked").map(({ site }) => site),
    warnings,
  };
}

interface Outcome {
  readonly status: "wrong" | "passed" | "unchecked";
  readonly site: Site;
  readonly name?: string | undefined;
  readonly finding?: Finding;
}

/** Where a claim is written: at its own property, if the options stand in the call. */
function placeOf({ node, key }: Claim): ts.Node | undefined {
  if (!node || !(ts.isObjectLiteralExpression(node) || ts.isJsxAttributes(node))) return node;
  const property = [...node.properties].find(({ name }) => keyOf(name) === key);
  return (property && "initializer" in property && property.initializer) || property || node;
}

function judge(claim: Claim, origins: Origins, app: App): Outcome[] {
  const { node, key, expected } = claim;
  const siteOf = (at: ts.Node | undefined) => {
    const unit = at && app.unitOf(at);
    return unit && siteAt(unit, at.getStart());
  };
  const use = placeOf(claim);
  const items = (origin: Origin) =>
    origin.node && ts.isArrayLiteralExpression(origin.node)
      ? origin.node.elements.flatMap((each) => origins.of(each))
      : origin;

  return origins
    .of(node, ...(key ? [key] : []))
    .flatMap(items)
    .flatMap((origin): Outcome[] => {
      const { node: written, path } = origin;
      // A name that is written within the use is shown itself, such as one item of a list.
      const isWithin = written && use && ts.findAncestor(written, (each) => each === use);
      const site = siteOf(isWithin ? written : use);
      if (!written || !site) return [];
      const name = ts.isStringLiteralLike(written) && path.length === 0 ? written.text : undefined;
      if (name === "") return [];
      if (name === undefined || !expected) return [{ status: "unchecked", site, name }];
      if (expected.valid.includes(name)) return [{ status: "passed", site, name }];
      if (expected.mayHave?.(name)) return [{ status: "unchecked", site, name }];
      const finding = describe(name, expected, site, isWithin ? undefined : siteOf(written));
      return [{ status: "wrong", site, name, finding }];
    });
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
  return { ...site, name, kind, message: sentences.filter(Boolean).join(" "), suggestion, valid };
}
