// Checks the names in hand-written Rive code against the `.riv` that it loads.
import { ts } from "ts-morph";
import { appScope, type Scope } from "../../analysis/files.js";
import { Flow } from "../../analysis/flow.js";
import { Origins } from "../../analysis/origins.js";
import { analyse, eachUnit, type App } from "../../analysis/program.js";
import { where } from "../../analysis/site.js";
import { Survey, type Words } from "../../analysis/survey.js";
import { eachNode } from "../../analysis/syntax.js";
import { uniqueBy } from "../../base/lists.js";
import type { Problem } from "../../base/problems.js";
import { claimsAt, optionsAt } from "./calls.js";
import { nothingChecked, notRead, unreadLanguages } from "./coverage.js";
import { judge, judgeFile, type Outcome } from "./judge.js";
import { RivFiles } from "./riv-files.js";
import { LOADS_FILE } from "./sources.js";
import { Subjects } from "./subjects.js";
import { isSuppressed } from "./suppress.js";
import type { LintReport } from "./types.js";

const WORDS: Words = {
  // `rive`, `useRive` or `.riv`, but not `drive` or `River`.
  inSource:
    /(?<![A-Za-z])(rive?|RIVE?)(?![a-z])|Rive(?![a-z])|[sS]tateMachineInput|[vV]iewModel(Instance|ByName)|TextRunValue|StateAtPath/,
  inUnread:
    /\.riv\b|\bapp\.rive\.|package:rive|RiveRuntime|using Rive\b|\bRive(\(|Animation|View)|<Rive\b/,
};
/** Code that can use an instance, an input or a view model from another file, without naming Rive. */
const USE =
  /\.(play|pause|stop|scrub|load|reset|number|string|boolean|color|enum|trigger|list|viewModel|\w+Property|setInputState|fireState)\([^)]|\.fire\(|\.name\s*===?\s*["'`]|\.value\s*=\s*(true|false|\d|["'`])/;

export async function lint(given: readonly string[]): Promise<LintReport> {
  const scope = appScope(given);
  const warnings: Problem[] = [];
  const survey = new Survey(scope, [], WORDS, warnings);
  const rivFiles = new RivFiles(scope, warnings);
  const { mentioning } = survey;
  const helpers = [...new Set(mentioning.flatMap((path) => survey.importsOf(path)))];
  const relevant = new Set([
    ...survey.dependents(mentioning, USE),
    ...helpers.filter((path) => survey.matches(path, USE)),
  ]);
  const outcomes = await analyse(survey, [...relevant], warnings, (app) =>
    check(app, relevant, rivFiles, scope, warnings),
  );

  const wrong = outcomes.filter(({ finding }) => finding);
  const findings = wrong.flatMap(({ finding, isOff }) => (!isOff && finding) || []);
  const passed = outcomes.filter(({ finding, reason }) => !finding && !reason).length;
  const unchecked = outcomes.flatMap(({ site, name, reason }) =>
    reason ? { ...site, name, reason } : [],
  );
  const unread = unreadLanguages(survey, scope);
  for (const { site, reason = "", isMissingFile, isOff } of outcomes) {
    const mend = "Correct the path. If the file comes from elsewhere, its names stay unchecked.";
    if (isMissingFile && !isOff)
      warnings.push({ file: site.file, line: site.line, cause: reason, mend });
  }
  warnings.push(...unread.map(notRead));
  if (wrong.length + passed === 0)
    warnings.push(nothingChecked(unchecked, rivFiles.paths, survey, scope));
  return {
    findings,
    passed,
    unchecked,
    suppressed: wrong.flatMap(({ finding, isOff }) => (isOff && finding) || []),
    unread,
    warnings: uniqueBy(warnings, (warning) => JSON.stringify(warning)),
  };
}

async function check(
  app: App,
  relevant: ReadonlySet<string>,
  rivFiles: RivFiles,
  scope: Scope,
  warnings: Problem[],
): Promise<(Outcome & { isOff: boolean })[]> {
  const flow = new Flow(app);
  const subjects = new Subjects(app, flow, new Origins(app, flow), rivFiles);
  const units = app.units.filter(({ file }) => relevant.has(file.path) && !file.generated);
  const outcomes: Outcome[] = [];

  await eachUnit(units, warnings, ({ source }) =>
    eachNode(source, (node) => ts.isCallExpression(node) && subjects.notice(node)),
  );
  await eachUnit(units, warnings, ({ source }) =>
    eachNode(source, (node) => {
      const player = optionsAt(node, subjects);
      const isLoader = LOADS_FILE.test(subjects.nameOf(node));
      const files = player
        ? subjects.sources.ofPlayer(player)
        : isLoader
          ? subjects.sources.ofLoader(node)
          : [];
      outcomes.push(
        ...files.flatMap((reference) => judgeFile(reference, subjects, app)),
        ...claimsAt(node, player, subjects).flatMap((claim) => judge(claim, subjects, app)),
      );
    }),
  );

  // A wrapper passes on what its callers write, so either file can be the one that was asked for.
  const wanted = outcomes.filter(({ nodes }) =>
    nodes.some((node) => scope.includes(app.unitOf(node)?.file.path ?? "")),
  );
  // One name can be reached in several ways, and the worst outcome counts.
  const rank = ({ finding, reason }: Outcome) => (finding ? 0 : reason ? 2 : 1);
  const key = ({ site, name }: Outcome) => `${where(site)} ${name}`;
  const worst = new Map(
    wanted.toSorted((a, b) => rank(b) - rank(a)).map((each) => [key(each), rank(each)]),
  );
  const kept = wanted.filter((each) => rank(each) === worst.get(key(each)));
  return uniqueBy(
    kept,
    (each) => `${key(each)} ${each.finding?.written && where(each.finding.written)}`,
  ).map((each) => ({
    ...each,
    isOff: each.nodes.some((node) => isSuppressed(node, app)),
  }));
}
