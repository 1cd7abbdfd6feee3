// Says what was not checked, so that a run which looked at nothing does not seem to have passed.
import { join } from "node:path";
import type { Scope } from "../../analysis/files.js";
import type { Survey, UnreadFile } from "../../analysis/survey.js";
import { firstOf, groupBy } from "../../base/lists.js";
import { displayPath } from "../../base/paths.js";
import type { Problem } from "../../base/problems.js";
import { dependenciesOf, readPackage } from "../../project/app/package.js";
import type { LintReport, Unchecked } from "./types.js";

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** The files that mention Rive, in each language that is not read. */
export function unreadLanguages(survey: Survey, scope: Scope): LintReport["unread"] {
  const files = unreadIn(survey, scope).filter(({ mentions }) => mentions);
  return Array.from(
    groupBy(files, ({ language }) => language),
    ([language, group]) => ({ language, files: group.map(({ label }) => label) }),
  );
}

const unreadIn = ({ unread }: Survey, scope: Scope): UnreadFile[] =>
  unread.filter(({ path, generated }) => !generated && scope.includes(path));

export const notRead = ({ language, files }: LintReport["unread"][number]): Problem => ({
  file: firstOf(files, 3),
  cause: `${files.length === 1 ? "This file mentions" : "These files mention"} Rive, but lint does not read ${language}.`,
  mend: "Check the names by hand, or use the constants that omnifx-codegen --riv generates.",
});

export function nothingChecked(
  unchecked: readonly Unchecked[],
  rivPaths: readonly string[],
  survey: Survey,
  scope: Scope,
): Problem {
  const { cwd, root } = scope;
  const problem = (why: string, mend: string) => ({
    file: displayPath(cwd, root),
    cause: `No name was checked. ${why}`,
    mend,
  });
  if (unchecked.length > 0) {
    const groups = [...groupBy(unchecked, ({ reason }) => reason)].sort(
      (a, b) => b[1].length - a[1].length,
    );
    const reasons = groups
      .slice(0, 3)
      .map(([reason, { length }]) => `${reason.slice(0, -1)} (${counted(length, "place")}).`);
    return problem(reasons.join(" "), "Run lint --unchecked to list them.");
  }

  const packages = dependenciesOf(readPackage(join(root, "package.json"))).filter((name) =>
    /(^|[@/-])rive($|[/-])/.test(name),
  );
  const had = [...rivPaths.map((path) => displayPath(cwd, path)), ...packages];
  if (had.length === 0 && survey.mentioning.length + survey.generated.length === 0)
    return problem("No Rive file, package or code was found.", "Run lint in the app's folder.");
  const languages = [...new Set(unreadIn(survey, scope).map(({ language }) => language))];
  const sentences = [
    had.length > 0 && `The app has ${firstOf(had, 3)}.`,
    "The code that was read passes no name to Rive in a way that lint knows.",
    languages.length > 0 && `The files in ${languages.join(", ")} were not read.`,
    survey.generated.length > 0 && "Code that uses the generated types is checked by the compiler.",
  ];
  return problem(
    sentences.filter(Boolean).join(" "),
    "See docs/checking-code.md in the package for what lint checks.",
  );
}
