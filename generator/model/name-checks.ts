// Tells where a value set's names disagree with the file, or could not be checked against it.
import { describeNumbers, firstOf } from "../base/lists.js";
import { quote } from "../base/problems.js";
import { agreement, likeness } from "../read/naming/agreement.js";
import type { NamedValue } from "../read/naming/types.js";
import { looseKey } from "./identifiers.js";
import type { Namer, ValueSetPlan } from "./namer.js";
import type { Member } from "./types.js";

/** Below this agreement, the differences are more than a pack's synonyms. */
const USUAL_AGREEMENT = 0.75;

/** A value set with the names that went into it. */
export interface Named {
  readonly plan: ValueSetPlan;
  /** From `NAMING.md`. */
  readonly named: ReadonlyMap<number, NamedValue>;
  /** From the animations. */
  readonly derived: ReadonlyMap<number, string>;
  readonly members: readonly Member[];
}

export function checkNames(set: Named, namer: Namer): void {
  warnOfWrongValues(set, namer);
  if (set.plan.isChecked && set.plan.origin === "file") noteDifferences(set, namer);
  if (set.plan.wantsAll) reportUnnamed(set, namer);
  else for (const { problem } of skippedOf(set, namer)) namer.note(problem);
}

const skippedOf = ({ plan }: Named, { skipped }: Namer) =>
  skipped.filter(({ input }) => input === plan.input);

function warnOfWrongValues(
  { plan, named, derived }: Named,
  { namingFile: file, warn }: Namer,
): void {
  const valueByAnimation = new Map(Array.from(derived, ([value, name]) => [looseKey(name), value]));
  const existing = describeNumbers([...plan.values.keys()]);
  for (const { value, name, line } of named.values()) {
    const key = looseKey(name);
    const other = valueByAnimation.get(key);
    if (!plan.values.has(value)) {
      warn({
        file,
        line,
        cause: `${plan.input} ${value} (${quote(name)}) is left out: the file only has ${existing}.`,
        mend: "Remove the line, or check that this NAMING.md belongs to this file.",
      });
    } else if (other !== undefined && key !== looseKey(derived.get(value) ?? "")) {
      const animation = quote(plan.values.get(other)?.name ?? "");
      warn({
        file,
        line,
        cause: `${plan.input} ${value} is named ${quote(name)}, but the animation ${animation} belongs to ${other}: the two look swapped.`,
        mend: "The name is kept. Check the numbers.",
      });
    }
  }
}

function noteDifferences({ plan, named, derived }: Named, { namingFile: file, note }: Namer): void {
  const used = [...named.values()].filter(
    ({ value }) => plan.values.has(value) && !plan.fixed?.has(value),
  );
  const checked = used.filter(({ value }) => derived.has(value));
  if (checked.length * 2 < used.length) {
    return note({
      file,
      line: used[0]?.line,
      cause: `The names of ${plan.id} are unchecked, since the file's animation names do not describe them.`,
      mend: "Compare them with the pictures in omnifx-codegen preview.",
    });
  }
  if ((agreement(checked, derived) ?? 1) >= USUAL_AGREEMENT) return;
  const differing = checked.filter(
    ({ value, name }) => likeness(name, derived.get(value) ?? "") < 1,
  );
  const changes = differing.map(
    ({ value, name }) => `${value} ${derived.get(value)?.toLowerCase()} → ${name}`,
  );
  note({
    file,
    line: differing[0]?.line,
    cause: `The names of ${plan.id} differ from the file's animations: ${firstOf(changes, 8)}.`,
    mend: "They are used as written. If you did not translate or rename them, check that this document belongs to this pack.",
  });
}

function reportUnnamed(set: Named, namer: Namer): void {
  const { plan, named, members } = set;
  const { namingFile: file, hasNaming, warn, note } = namer;
  const skipped = skippedOf(set, namer);
  for (const { problem } of skipped) (named.size > 0 ? warn : note)(problem);
  const explained = new Set(skipped.flatMap(({ values }) => values));
  const unlisted = members.filter(({ value }) => !named.has(value));
  const numbered = unlisted.filter(({ id, value }) => id === `${plan.id}${value}`);

  if (numbered.length > 0) {
    const why = hasNaming
      ? "this document gives no number with their names"
      : "there is no NAMING.md";
    warn({
      file,
      cause: `Some icons are named by number (${firstOf(
        numbered.map(({ id }) => `${plan.id}.${id}`),
        3,
      )}): the file's animation names do not describe them, and ${why}.`,
      mend: `Look at them with omnifx-codegen preview, and name each in NAMING.md with a line such as "${numbered[0]?.value} = Home".`,
    });
  } else if (hasNaming && named.size === 0 && skipped.length === 0) {
    note({
      file,
      cause:
        "It has no list of icons with their numbers, so the icons are named after the file's animations.",
      mend: 'To name them, write lines such as "2 = Menu". A list without numbers could start at 0 or at 1.',
    });
  }
  if (named.size === 0) return;
  for (const member of unlisted) {
    if (explained.has(member.value) || numbered.includes(member)) continue;
    warn({
      file,
      cause: `${plan.input} ${member.value} is in the pack but is not listed, so it is called ${plan.id}.${member.id}.`,
      mend: "Add a line for it.",
    });
  }
}
