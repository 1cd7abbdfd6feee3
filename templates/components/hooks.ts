// The types that the hooks of all frameworks infer from a player or an instance.
import type { Events, Inputs, TextRuns } from "../web/file/api.js";

/** A player is absent until it has loaded. */
export type Maybe<Value> = Value | null | undefined;

export type WithInputs<I> = Maybe<{ readonly inputs: Inputs<I> }>;
export type WithText<Name extends string> = Maybe<{ readonly text: TextRuns<Name> }>;
export type WithEvents<E> = Maybe<{ readonly events: Events<E> | undefined }>;
