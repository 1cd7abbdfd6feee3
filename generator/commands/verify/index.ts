import { InputError } from "../../base/problems.js";
import { loadFile, loadRuntime } from "../../headless/runtime.js";
import { findIconMachine } from "../../model/pack.js";
import type { LoadedModel } from "../../pipeline/load.js";
import type { Source } from "../../read/find/source.js";
import type { RiveDocument } from "../../read/riv/document.js";
import { readRiv } from "../../read/riv/index.js";
import { findTwins } from "../../rewrite/twins.js";
import { compareTwins, notCompared } from "./compare-twins.js";
import { verifyInput } from "./inputs.js";
import { verifyPack } from "./pack.js";
import type { SubjectOf } from "./player.js";
import { tagAnimations } from "./tag.js";
import type { Comparison, Verification } from "./types.js";

export { problemsOf, summarize } from "./report.js";

/** Runs `work` on a file as the runtime has loaded it, with a way to name its machines. */
async function withFile<Result>(
  { riv }: Source,
  document: RiveDocument,
  work: (subjectOf: SubjectOf) => Result | Promise<Result>,
): Promise<Result> {
  const rive = await loadRuntime();
  const file = await loadFile(tagAnimations(riv.bytes));
  if (!file) {
    throw new InputError({
      file: riv.label,
      cause: "The Rive runtime cannot load this file.",
      mend: "Export or download it again, or upgrade @rive-app/canvas-advanced.",
    });
  }
  try {
    const animations = document.artboards.flatMap((artboard) => artboard.animations);
    return await work((artboard, machine) => ({ rive, file, animations, artboard, machine }));
  } finally {
    file.unref();
  }
}

/** Drives every generated value through the official runtime. */
export function verify(loaded: LoadedModel): Promise<Verification> {
  const { source, original, document, model } = loaded;
  return withFile(source, document, async (subjectOf) => {
    const { values, morphs } = verifyIcons(loaded, subjectOf);
    const others = model.valueSets
      .filter((each) => each !== model.pack?.icon && !values.some(({ set }) => set === each.id))
      .flatMap((set) => verifyInput(set, document, subjectOf));
    return {
      name: model.name,
      source: source.riv.label,
      values: [...values, ...others],
      morphs,
      ...(original && { comparisons: await compareCopy(original, loaded, subjectOf) }),
    };
  });
}

function verifyIcons(
  { source, document, model: { pack } }: LoadedModel,
  subjectOf: SubjectOf,
): Pick<Verification, "values" | "morphs"> {
  const icons = findIconMachine(document);
  if (!pack || !icons) return { values: [], morphs: { tried: 0, lost: [], doubled: [] } };
  const board = document.artboards.find(({ name }) => name === pack.artboard);
  if (board?.stateMachines.find(({ name }) => name === pack.stateMachine) !== icons.machine) {
    throw new InputError({
      file: source.riv.label,
      cause: "The icons cannot be reached: an earlier artboard or state machine has the same name.",
      mend: "Rename one of them in the Rive editor.",
    });
  }
  // What is verified is the machine that the app plays.
  const { viewModel } = pack;
  const twins = viewModel && findTwins(document).find(({ original }) => original === icons.machine);
  const subject = subjectOf(pack.artboard, (viewModel ?? pack).stateMachine);
  const bound = { ...subject, viewModel: viewModel?.name, properties: twins?.properties };
  return verifyPack(bound, pack, icons.machine);
}

function compareCopy(
  source: Source,
  { document, model }: LoadedModel,
  inCopy: SubjectOf,
): Promise<Comparison[]> {
  const before = readRiv(source.riv.bytes, source.riv.label);
  return withFile(source, before, (inOriginal) =>
    findTwins(document).map((twins) => {
      const { artboard, original, twin, properties } = twins;
      const index = document.artboards.indexOf(artboard);
      const viewModelIn = ({ artboards, viewModels }: RiveDocument) =>
        viewModels[artboards[index]?.viewModel ?? -1]?.name;
      const viewModel = viewModelIn(document);
      const { recursive, instances } =
        model.viewModels.find(({ name }) => name === viewModel) ?? {};
      // The runtime would make a blank instance, and overflow its stack.
      if (recursive && instances?.length === 0)
        return notCompared(
          twins,
          "has a view model that holds itself and has no instance, so it cannot be played",
        );
      return compareTwins(twins, {
        original: { ...inOriginal(artboard.name, original.name), viewModel: viewModelIn(before) },
        kept: { ...inCopy(artboard.name, original.name), viewModel },
        twin: { ...inCopy(artboard.name, twin.name), viewModel, properties },
      });
    }),
  );
}
