// The converted copy of a source. This module, and the converter with it, loads only when asked for.
import type { Problem } from "../base/problems.js";
import { isSample } from "../model/index.js";
import { findIconMachine } from "../model/pack.js";
import type { Source } from "../read/find/source.js";
import type { RiveDocument } from "../read/riv/document.js";
import { readRiv } from "../read/riv/index.js";
import { convertInputs } from "../rewrite/convert.js";
import { licenceNotice } from "./licence.js";

const WHAT_CHANGES =
  '"convertInputs" writes a changed copy of this pack. The copy gains a view model, and a second state machine that reads it. Nothing is removed, and your own file stays as it is.';

export interface Conversion {
  /** The source with the copy's bytes. They are its own if there was nothing left to convert. */
  readonly source: Source;
  readonly document: RiveDocument;
  readonly warnings: Problem[];
  /** What to say when the copy is first written. */
  readonly firstNotices: Problem[];
}

/** Both the model and the copies need it. */
const conversions = new WeakMap<Source, Conversion>();

export function convertSource(source: Source): Conversion {
  const conversion = conversions.get(source) ?? convert(source);
  conversions.set(source, conversion);
  return conversion;
}

function convert(source: Source): Conversion {
  const { riv } = source;
  const original = readRiv(riv.bytes, riv.label);
  const { bytes, warnings } = convertInputs(riv, original);
  const document = bytes === riv.bytes ? original : readRiv(bytes, riv.label);
  const isVendors = bytes !== riv.bytes && findIconMachine(original) && !isSample(original);
  const firstNotices = isVendors ? [licenceNotice(riv.label, WHAT_CHANGES)] : [];
  return { source: { ...source, riv: { ...riv, bytes } }, document, warnings, firstNotices };
}
