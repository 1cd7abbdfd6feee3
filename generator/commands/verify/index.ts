import { groupBy, uniqueBy } from "../../base/lists.js";
import { InputError, quote, type Problem } from "../../base/problems.js";
import { loadFile, loadRuntime } from "../../headless/runtime.js";
import { findIconMachine } from "../../model/pack.js";
import type { LoadedModel } from "../../pipeline/load.js";
import { verifyInput } from "./inputs.js";
import { verifyPack } from "./pack.js";
import { tagAnimations } from "./tag.js";
import type { Verdict, Verification } from "./types.js";

/** Drives every generated value through the official runtime. */
export async function verify({ source, document, model }: LoadedModel): Promise<Verification> {
  const rive = await loadRuntime();
  const file = await loadFile(tagAnimations(source.riv.bytes));
  if (!file) {
    throw new InputError({
      file: source.riv.label,
      cause: "The Rive runtime cannot load this file.",
      mend: "Export or download it again, or upgrade @rive-app/canvas-advanced.",
    });
  }
  try {
    const animations = document.artboards.flatMap((artboard) => artboard.animations);
    const subjectOf = (artboard: string, machine: string) => ({
      rive,
      file,
      animations,
      artboard,
      machine,
    });
    const { pack } = model;
    const icons = findIconMachine(document);
    const board = document.artboards.find(({ name }) => name === pack?.artboard);
    if (
      icons &&
      board?.stateMachines.find(({ name }) => name === pack?.stateMachine) !== icons.machine
    ) {
      throw new InputError({
        file: source.riv.label,
        cause:
          "The icons cannot be reached: an earlier artboard or state machine has the same name.",
        mend: "Rename one of them in the Rive editor.",
      });
    }
    const { values, morphs } =
      pack && icons
        ? verifyPack(subjectOf(pack.artboard, pack.stateMachine), pack, icons.machine)
        : { values: [], morphs: { tried: 0, lost: [], doubled: [] } };
    const others = model.valueSets
      .filter((each) => each !== pack?.icon && !values.some(({ set }) => set === each.id))
      .flatMap((set) => verifyInput(set, document, subjectOf));
    return { name: model.name, source: source.riv.label, values: [...values, ...others], morphs };
  } finally {
    file.unref();
  }
}

const MISTIMED =
  "The timing that omnifx-codegen measured does not fit this pack; please report it.";

const onWhichSdks = (stateChanges: boolean) =>
  stateChanges ? "" : ", on SDKs that report no state changes";

/** What failed, and what could not be shown either way. */
export function problemsOf({ source: file, values, morphs }: Verification): {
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
  return {
    errors: [
      ...problems("failed", "Do not use it, and check the pack and its NAMING.md."),
      ...losses,
      ...doubles,
    ],
    warnings: problems("unproven", 'Look at it with "omnifx-codegen preview".'),
  };
}

/** One line for a file. */
export function summarize({ name, values, morphs }: Verification): string {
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
