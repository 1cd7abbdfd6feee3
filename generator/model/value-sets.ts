// Reconciles the values that a file has with the names that people gave them.
import { InputError, quote } from "../base/problems.js";
import type { Animation } from "../read/riv/document.js";
import { namesFromAnimations } from "./animation-names.js";
import { claim, looseKey, pascalCase } from "./identifiers.js";
import { checkNames } from "./name-checks.js";
import type { Namer, ValueSetPlan } from "./namer.js";
import type { Member, ValueSet } from "./types.js";

interface Draft extends Omit<Member, "id"> {
  /** Who chose the label. People can mend a clash; a buyer cannot edit the file. */
  readonly by: "contract" | "config" | "naming" | "file";
  readonly line: number | undefined;
}

export function buildValueSet(plan: ValueSetPlan, namer: Namer): ValueSet {
  const named = new Map((namer.named.get(plan.input) ?? []).map((each) => [each.value, each]));
  if (plan.hasZeroState) named.delete(0);
  const derived = namesFromAnimations(
    new Map(
      [...plan.values].flatMap(([value, animation]) =>
        animation && !plan.fixed?.has(value) ? [[value, animation.name]] : [],
      ),
    ),
  );
  const featured = new Map(namer.featured.get(plan.input)?.map(({ value, name }) => [value, name]));
  const drafts = Array.from(plan.values, ([value, animation]): Draft => {
    const fixed = plan.fixed?.get(value);
    const given = named.get(value);
    return {
      value,
      label: fixed ?? given?.name ?? derived.get(value) ?? featured.get(value) ?? "",
      by: fixed ? "contract" : given ? "naming" : "file",
      line: given?.line,
      description: given?.description,
      animation: animation?.name,
      color: plan.isColor ? mainColor(animation) : undefined,
    };
  });
  const members = identifyMembers(rename(drafts, plan, namer), plan, namer);
  checkNames({ plan, named, derived, members }, namer);
  const { id, input, origin } = plan;
  return {
    id,
    input,
    origin,
    min: members[0]?.value ?? 0,
    max: members.at(-1)?.value ?? 0,
    members,
  };
}

/** The first solid colour that an animation sets; the others are glows and gradients. */
function mainColor(animation: Pick<Animation, "colors"> | undefined): string | undefined {
  const solid = animation?.colors.find((color) => color >>> 24 === 0xff);
  return solid === undefined ? undefined : `#${solid.toString(16).slice(2)}`;
}

function rename(drafts: Draft[], plan: ValueSetPlan, namer: Namer): Draft[] {
  const renamed = [...drafts];
  const renames = Object.entries(namer.renames)
    .filter(([key]) => key === plan.id || key === plan.input)
    .flatMap(([, names]) => Object.entries(names));
  for (const [from, label] of renames) {
    const index = /^-?\d+(\.\d+)?$/.test(from)
      ? drafts.findIndex(({ value }) => value === Number(from))
      : drafts.findIndex((draft) => looseKey(wantedId(draft, plan)) === looseKey(from));
    const draft = drafts[index];
    if (draft) renamed[index] = { ...draft, label, by: "config", line: undefined };
    else {
      namer.warn({
        file: namer.rivFile,
        cause: `${plan.id} has no ${quote(from)} to rename.`,
        mend: 'Correct or remove it under "rename" in the config.',
      });
    }
  }
  return renamed;
}

function wantedId({ label, value }: Draft, plan: ValueSetPlan): string {
  return pascalCase(label, `${plan.id}${numberSuffix(value)}`);
}

function numberSuffix(value: number): string {
  return String(value).replace(/^-/, "Minus").replace(/\W/g, "_");
}

function identifyMembers(drafts: Draft[], plan: ValueSetPlan, namer: Namer): Member[] {
  const owners = new Map<string, Draft>();
  for (const draft of drafts.filter(({ by }) => by !== "file")) {
    const id = wantedId(draft, plan);
    const rival = owners.get(id);
    if (rival) throw clash(`${plan.id}.${id}`, rival, draft, namer);
    owners.set(id, draft);
  }
  for (const draft of drafts) {
    const id = wantedId(draft, plan);
    if (!owners.has(id)) owners.set(id, draft);
  }
  const taken = new Set(owners.keys());
  return drafts.map((draft) => {
    const { by, line, ...member } = draft;
    const wanted = wantedId(draft, plan);
    const id =
      owners.get(wanted) === draft
        ? wanted
        : claim(`${wanted}_${numberSuffix(draft.value)}`, taken);
    return { id, ...member, label: draft.label || `${plan.id} ${draft.value}` };
  });
}

function clash(id: string, first: Draft, second: Draft, namer: Namer): InputError {
  const describe = ({ label, value, line }: Draft) =>
    `${quote(label)} (value ${value}${line === undefined ? "" : `, line ${line}`})`;
  const inConfig = first.by === "config" || second.by === "config";
  return new InputError({
    file: inConfig ? namer.rivFile : namer.namingFile,
    line: inConfig ? undefined : (second.line ?? first.line),
    cause: `${describe(first)} and ${describe(second)} both give the identifier ${id}.`,
    mend: inConfig ? 'Choose another name under "rename" in the config.' : "Rename one of them.",
  });
}
