// A verification in words.
import { groupBy, uniqueBy } from "../../base/lists.js";
import { quote, type Problem } from "../../base/problems.js";
import type { Comparison, Verdict, Verification } from "./types.js";

const MISTIMED =
  "The timing that omnifx-codegen measured does not fit this pack; please report it.";

const LOOK = 'Look at it with "omnifx-codegen preview".';

const onWhichSdks = (stateChanges: boolean) =>
  stateChanges ? "" : ", on SDKs that report no state changes";

/** What failed, and what could not be shown either way. */
export function problemsOf({ source: file, values, morphs, comparisons }: Verification): {
  errors: Problem[];
  warnings: Problem[];
} {
  const problems = (wanted: Verdict["status"], mend: string) =>
    values
      .filter(({ status }) => status === wanted)
      .map(({ set, name, value, cause }) => ({
        file,
        cause: `${set}.${name} (${value}) ${cause}.`,
        mend,
      }));
  const losses = Array.from(
    groupBy(morphs.lost, ({ icon }) => icon).values(),
    ([loss, ...more]) => ({
      file,
      cause:
        `show(Icon.${loss.icon}) is lost when it is called ${loss.after}` +
        onWhichSdks(loss.stateChanges) +
        (more.length > 0 ? ` (and at ${more.length} other moments).` : "."),
      mend: MISTIMED,
    }),
  );
  const doubles = uniqueBy(morphs.doubled, ({ state }) => state).map(
    ({ icon, state, stateChanges }) => ({
      file,
      cause: `show(Icon.${icon}) plays ${quote(state)} more than once${onWhichSdks(stateChanges)}.`,
      mend: MISTIMED,
    }),
  );
  const differences = (wanted: Verdict["status"], mend: string) =>
    (comparisons ?? [])
      .filter(({ status }) => status === wanted)
      .map(({ artboard, stateMachine, cause }) => ({
        file,
        cause: `The state machine ${quote(stateMachine)} in the artboard ${quote(artboard)} ${cause}.`,
        mend,
      }));
  return {
    errors: [
      ...problems("failed", "Do not use it, and check the pack and its NAMING.md."),
      ...losses,
      ...doubles,
      ...differences(
        "failed",
        'Turn "convertInputs" off for this file, or replace its inputs in the Rive editor.',
      ),
    ],
    warnings: [...problems("unproven", LOOK), ...differences("unproven", LOOK)],
  };
}

function summarizeCopy(comparisons: readonly Comparison[]): string {
  if (comparisons.length === 0) return "No state machine was converted, so nothing was compared.";
  const passed = comparisons.filter(({ status }) => status === "passed");
  const total = (key: "frames" | "drawings") => passed.reduce((sum, each) => sum + each[key], 0);
  const extent =
    passed.length > 0 ? `, over ${total("frames")} frames and ${total("drawings")} drawings` : "";
  return `${passed.length}/${comparisons.length} converted state machines played like their originals${extent}.`;
}

/** One line for a file. */
export function summarize(verification: Verification): string {
  const { comparisons } = verification;
  return summarizeValues(verification) + (comparisons ? ` ${summarizeCopy(comparisons)}` : "");
}

function summarizeValues({ name, values, morphs }: Verification): string {
  if (values.length === 0) return `${name}: loads, and has no named values to check.`;
  const counts = Array.from(
    groupBy(values, ({ set }) => set),
    ([set, all]) =>
      `${set} ${all.filter(({ status }) => status === "passed").length}/${all.length}`,
  );
  const { tried, lost } = morphs;
  const interrupted = tried > 0 ? `; ${lost.length} of ${tried} interrupted morphs lost` : "";
  return `${name}: ${counts.join(", ")} passed${interrupted}.`;
}
