import { splitList } from "../../base/lists.js";
import { quote, UsageError } from "../../base/problems.js";
import type { Change } from "./change.js";

const KINDS = ["added", "removed", "renamed", "renumbered", "retyped", "changed"];
const DEFAULTS = ["default-artboard", "default-state-machine"];
const SUBJECTS =
  `animation artboard asset enum enum-value event event-property input instance nested-input
  property state state-machine text-run value value-set view-model`.split(/\s+/);

const dashed = (words: string) => words.replaceAll(" ", "-");

/** The names that allow a change: `removed`, `removed-animation`, `default-artboard`. */
const namesOf = ({ kind, subject, aspect = "" }: Change) => [
  kind,
  `${kind}-${dashed(subject)}`,
  dashed(aspect),
];

/** Gives a function that makes the changes of these kinds compatible. */
export function allowing(given: readonly string[]): (change: Change) => Change {
  const allowed = splitList(given);
  const valid = [
    ...DEFAULTS,
    ...KINDS,
    ...KINDS.flatMap((kind) => SUBJECTS.map((subject) => `${kind}-${subject}`)),
  ];
  const wrong = allowed.find((name) => !valid.includes(name));
  if (wrong !== undefined) {
    throw new UsageError(
      `--allow does not take ${quote(wrong)}. Use ${DEFAULTS.join(", ")}, a kind (${KINDS.join(", ")}), or a kind and a subject, such as removed-animation.`,
    );
  }
  return (change) =>
    change.breaking && namesOf(change).some((name) => allowed.includes(name))
      ? { ...change, breaking: false, allowed: true }
      : change;
}
