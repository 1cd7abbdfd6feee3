// Records a pack for the SVG renderer, and says what the user should know about the result.
import { firstOf } from "../base/lists.js";
import type { Problem } from "../base/problems.js";
import { record } from "../headless/recording/index.js";
import type { Model, Pack } from "../model/types.js";
import { licenceNotice } from "./licence.js";
import type { LoadedModel } from "./load.js";

export interface Recorded {
  readonly model: Model;
  readonly warnings: Problem[];
  readonly notices: Problem[];
  /** For the first time that the recording is written. */
  readonly firstNotices: Problem[];
}

export async function addRecording(
  { model, document, source }: LoadedModel,
  pack: Pack,
): Promise<Recorded> {
  const file = source.riv.label;
  const recording = await record({ model, pack, document }, source.riv);
  const useRive = 'If the app needs that, set "renderer" to "rive" for this pack.';
  const extras = pack.extraInputs.map(({ name }) => name);
  const leftOut = [
    extras.length > 0 ? `The SVG renderer cannot set the inputs ${firstOf(extras, 5)}.` : [],
    model.general ? "The SVG renderer draws the icons, and has no player for the rest." : [],
  ].flat();
  const followsColor = recording.layouts.flat().some(({ paints }) => paints[0]?.byColor);
  const fixedColor = {
    file,
    cause: "No part of these icons follows ColorStyle, so they cannot take a CSS colour either.",
    mend: "Look at them with omnifx-codegen preview.",
  };
  const copied =
    "The SVG renderer copies this pack's artwork into the app's code, where it can take any colour.";
  return {
    model: { ...model, pack: { ...pack, recording } },
    warnings: followsColor ? [] : [fixedColor],
    notices: leftOut.map((cause) => ({ file, cause, mend: useRive })),
    firstNotices: model.sample ? [] : [licenceNotice(file, copied)],
  };
}
