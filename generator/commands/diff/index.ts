import type { Model } from "../../model/types.js";
import { compareArtboards } from "./artboards.js";
import { Place, type Change } from "./change.js";
import { compareAssets, compareViewModels } from "./data.js";
import { compareValueSets } from "./values.js";

/** Every difference between two models that app code could notice. */
export function diffModels(before: Model, after: Model): Change[] {
  const changes: Change[] = [];
  const file = new Place(changes);
  compareValueSets(before.valueSets, after.valueSets, file);
  if (before.pack && after.pack) {
    for (const phase of ["close", "open"] as const) {
      file.compare(`time to ${phase} (ms)`, before.pack.timing[phase], after.pack.timing[phase]);
    }
  }
  const viewModels = compareViewModels(before, after, file);
  compareArtboards(before.artboards, after.artboards, file, {
    general: before.general,
    viewModels,
  });
  compareAssets(before, after, file);
  return changes;
}
