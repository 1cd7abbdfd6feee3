import { groupBy, largest } from "../../base/lists.js";
import { where } from "../../analysis/site.js";
import type { RawUse, UsageReport, Use } from "./types.js";

const what = ({ set, name, value }: Use) =>
  name === undefined ? `${set} ${value}` : `${set}.${name}`;
const count = (number: number, noun: string) => `${number} ${noun}${number === 1 ? "" : "s"}`;
const section = (title: string, lines: readonly string[]) =>
  lines.length > 0 ? [[title, ...lines.map((line) => `  ${line}`)].join("\n")] : [];

/** The report for people. */
export function describeUsage(report: UsageReport): string {
  const { packs, uses, dynamic, against } = report;
  const raw = uses.filter((use): use is RawUse => use.form === "raw");
  const describeRaw = (use: RawUse) =>
    `${where(use)}  ${use.code}  → ${what(use)}${use.obstacle ? ` (${use.obstacle})` : ""}`;
  const sections = [
    ...packs.flatMap((pack) =>
      describePack(
        pack,
        uses.filter((use) => use.pack === pack.name),
      ),
    ),
    ...section(
      "Chosen at run time, so any icon may be in use:",
      dynamic.map((site) => `${where(site)}  ${site.code}`),
    ),
    ...section("Fixed:", raw.filter(({ fixed }) => fixed).map(describeRaw)),
    ...section(
      "Raw numbers that --fix rewrites:",
      raw.filter(({ fixed, obstacle }) => !fixed && !obstacle).map(describeRaw),
    ),
    ...section(
      "Raw numbers to change by hand:",
      raw.filter(({ obstacle }) => obstacle).map(describeRaw),
    ),
  ];
  if (against) {
    const { pack, breaks } = against;
    const lines = breaks.map(
      (each) => `${where(each)}  ${each.cause}${each.certain ? "" : " (uncertain)"}`,
    );
    sections.push(...section(`${count(breaks.length, "use")} would break with ${pack}:`, lines));
    if (breaks.length === 0) sections.push(`No use that was found would break with ${pack}.`);
  }
  return sections.join("\n\n");
}

function describePack(
  { name, directory, unused, icons, missingIcons = [], whyNoIcons }: UsageReport["packs"][number],
  uses: readonly Use[],
): string[] {
  const sets = Object.keys(unused);
  const rank = ({ set, value = Infinity }: Use) => [sets.indexOf(set), value] as const;
  const sorted = uses
    .filter((use) => !(use.form === "raw" && use.value === 0 && use.name === undefined))
    .sort((a, b) => rank(a)[0] - rank(b)[0] || rank(a)[1] - rank(b)[1] || 0);
  const label = (use: Use) =>
    what(use) + (use.name === undefined || use.value === undefined ? " (not in the pack)" : "");
  const groups = groupBy(sorted, label);
  const width = largest([...groups.keys()].map(({ length }) => length));
  const lines = [...groups].flatMap(([title, group]) =>
    group.map(
      (use, index) =>
        `${(index === 0 ? title : "").padEnd(width)}  ${where(use)}${use.certain ? "" : " (uncertain)"}`,
    ),
  );
  const spare = unused.Icon ?? [];
  if (spare.length > 0) lines.push(`${count(spare.length, "unused icon")}: ${spare.join(", ")}`);
  if (missingIcons.length > 0)
    lines.push(`The app uses ${missingIcons.join(", ")}, which the generated code lacks.`);
  if (icons) {
    const list = icons.map((icon) => JSON.stringify(icon)).join(", ");
    lines.push(
      "To generate the icons that the app needs, and no others, put this in the config:",
      `  "icons": [${list}]`,
    );
  }
  if (whyNoIcons) lines.push(`No "icons" list is offered. ${whyNoIcons}`);
  return section(`${name} (${directory}): ${count(sorted.length, "use")}`, lines);
}
