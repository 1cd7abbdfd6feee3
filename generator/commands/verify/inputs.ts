// Drives the named values of any other number input, of which nothing is known in advance.
import { canStartWith } from "../../../templates/web/file/entry.js";
import { uniqueBy } from "../../base/lists.js";
import { entryTestsOf } from "../../model/entry-tests.js";
import type { ValueSet } from "../../model/types.js";
import type { Input, RiveDocument, StateMachine } from "../../read/riv/document.js";
import { whyStatesMayDiffer, whyInputMayNotDecide } from "./unproven.js";
import { beyond, judge, invalidValues, toVerdict, type Finding } from "./judge.js";
import { Player, type Subject, type SubjectOf } from "./player.js";
import type { Verdict } from "./types.js";

const BEST_FIRST: readonly Finding["status"][] = ["passed", "unproven", "failed"];

/** Inputs of one name share a set, and a value passes if it does so in any of their machines. */
export function verifyInput(
  set: ValueSet,
  document: RiveDocument,
  subjectOf: SubjectOf,
): Verdict[] {
  const findings = uniqueBy(document.artboards, ({ name }) => name).flatMap((artboard) =>
    uniqueBy(artboard.stateMachines, ({ name }) => name).flatMap((machine) => {
      const input = machine.inputs.find(
        (each) => each?.name === set.input && each.type === "number",
      );
      if (input?.type !== "number") return [];
      // A value may wait for a trigger or a switch, so it is also tried with each of those.
      const helpers = machine.inputs.filter((each) => each && each.type !== "number");
      const subject = subjectOf(artboard.name, machine.name);
      return [undefined, ...helpers].flatMap((helper) =>
        verifyValues(set, subject, machine, input, helper),
      );
    }),
  );
  const rank = ({ status }: Finding) => BEST_FIRST.indexOf(status);
  findings.sort((a, b) => rank(a) - rank(b));
  return set.members.map((member) =>
    toVerdict(
      set,
      findings.find((each) => each.member === member) ?? {
        member,
        reach: new Set(),
        status: "unproven",
        cause: "belongs to a machine that shares its name with an earlier one",
      },
    ),
  );
}

function verifyValues(
  set: ValueSet,
  subject: Subject,
  machine: StateMachine,
  input: Extract<Input, { type: "number" }>,
  helper: Input | undefined,
): Finding[] {
  const entry = entryTestsOf(machine, machine.inputs.indexOf(input));
  const play = (value: number, restFully = false) =>
    new Player(subject).use((player) =>
      player.during(() => {
        // As a player does with a first value.
        if (!canStartWith(entry, value)) player.step(0);
        player.inputs.set(set.input, value);
        player.rest();
        if (helper?.type === "boolean") player.inputs.set(helper.name, !helper.default);
        else if (helper) player.inputs.fire(helper.name);
        if (restFully) player.restFully();
        else player.rest();
      }),
    );
  const baseline = new Set(play(input.default, true));
  const values = [...set.members.map(({ value }) => value), ...invalidValues(set)];
  const whyUnproven = whyStatesMayDiffer(machine);
  const findings = judge({
    set,
    reach: new Map(values.map((value) => [value, beyond(play(value), baseline)])),
    neutral: values.find((value) => Math.fround(value) === input.default),
    exclusive: false,
    openEnded: true,
    whyUnproven: (reach) => whyUnproven(reach) ?? whyInputMayNotDecide(machine, input),
  });
  // The default is told apart only from values that have been told apart from it.
  const passed = findings.filter(({ status }) => status === "passed");
  const [only] = passed;
  if (passed.length === 1 && only?.reach.size === 0) {
    only.status = "unproven";
    only.cause = "is the input's default, and no other value passed to set it apart";
  }
  return findings;
}
