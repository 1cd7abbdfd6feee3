// What is said of generated files that were edited. A person edits one or two, and a tool edits many.
import { posix } from "node:path";
import { groupBy } from "../base/lists.js";
import type { Problem } from "../base/problems.js";
import type { FilePath } from "../output/write/atomic.js";

const MANY = 3;

const IGNORE =
  'A formatter or a linter probably rewrote them. Add this folder to its ignore list; for Prettier, "omnifx-codegen init" does that.';

/** For each thing that can happen to an edited file, the message for one file and that for many. */
const MESSAGES = {
  overwritten: {
    cause: "This generated file was edited, and the edit has been overwritten.",
    mend: "To change the output, use --templates.",
    many: { cause: "and have been restored", mend: IGNORE },
  },
  refused: {
    cause: "This generated file was edited, and generating would lose the edit.",
    mend: "Undo the edit, or delete the file. To change the output, use --templates.",
    many: {
      cause: "and generating would lose the edits",
      mend: `${IGNORE} Then run omnifx-codegen --no-strict.`,
    },
  },
  stale: {
    cause: "This file is stale, and was edited.",
    mend: "Run omnifx-codegen without --check.",
    many: { cause: "and are stale", mend: `${IGNORE} Then run omnifx-codegen without --check.` },
  },
  absent: {
    cause: "This generated file was edited, and cannot be regenerated without its source.",
    mend: "Restore it from version control.",
    many: {
      cause: "and cannot be regenerated without their source",
      mend: `${IGNORE} Then restore them from version control.`,
    },
  },
  kept: {
    cause: "This file is no longer generated, but it was edited, so it is kept.",
    mend: "Move or delete it.",
    many: {
      cause: "so they are kept although they are no longer generated",
      mend: "If a formatter rewrote them, delete the generated files here and run omnifx-codegen.",
    },
  },
  leftOver: {
    cause: "This file is left over, and was edited.",
    mend: "Move or delete it.",
    many: {
      cause: "and are left over",
      mend: "If a formatter rewrote them, delete the generated files here and run omnifx-codegen.",
    },
  },
};

export function editProblems(
  outcome: keyof typeof MESSAGES,
  files: readonly FilePath[],
): Problem[] {
  const { cause, mend } = MESSAGES[outcome];
  return files.map(({ label }) => ({ file: label, cause, mend }));
}

/** Puts one problem in the place of many about edited files. */
export function joinEditProblems(problems: readonly Problem[]): Problem[] {
  const byCause = groupBy(problems, ({ cause }) => cause);
  return problems.flatMap((problem) => {
    const many = Object.values(MESSAGES).find(({ cause }) => cause === problem.cause)?.many;
    const group = byCause.get(problem.cause) ?? [];
    if (!many || group.length < MANY) return problem;
    if (problem !== group[0]) return [];
    return {
      file: commonFolder(group.map(({ file }) => file)),
      cause: `${group.length} generated files were edited, such as ${problem.file}, ${many.cause}.`,
      mend: many.mend,
    };
  });
}

function commonFolder(labels: readonly string[]): string {
  let folder = posix.dirname(labels[0] ?? "");
  while (
    folder !== posix.dirname(folder) &&
    !labels.every((each) => each.startsWith(`${folder}/`))
  ) {
    folder = posix.dirname(folder);
  }
  return folder;
}
