// `lint` and `usage` in a large app of which little has to do with Rive.
// Set BASELINE to the dist/cli.cjs of another build, to run that beside this one.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { mb, table } from "./measure.js";
import { cli, starterApp } from "./scratch.js";

const RIVE_FILES = 100;
const pathOf = (number) => `feature${Math.floor(number / 100)}/Part${number}`;

/** About 1 kB, with imports that lead through all the files before it. */
const plainFile = (number) => `import { useState } from "react";
import { Part${number >> 1} as Parent } from "../${pathOf(number >> 1)}";
import { LIMIT } from "@/${pathOf(Math.floor(number / 3))}";

export interface Row${number} { id: number; title: string; tags: string[] }
export const LIMIT${number ? number : ""} = ${number};

function total(rows: Row${number}[]): number {
  return rows.filter((row) => row.tags.length > 0).reduce((sum, row) => sum + row.id, 0);
}

export function Part${number}({ rows, title }: { rows: Row${number}[]; title: string }) {
  const [page, setPage] = useState(0);
  const shown = rows.slice(page * LIMIT, (page + 1) * LIMIT);
  return (
    <section aria-label={title}>
      <h2>{title}: {total(rows)}</h2>
      <ul>{shown.map((row) => <li key={row.id}>{row.title}</li>)}</ul>
      <button onClick={() => setPage(page + 1)}>Next</button>
      <Parent rows={shown} title="More" />
    </section>
  );
}
`;

const riveFile = (
  number,
) => `import { useRive, useStateMachineInput } from "@rive-app/react-canvas";
import { Icon } from "../../generated/starter/index.js";
import { MACHINE } from "../names";
${plainFile(number)}
export function useButton${number}() {
  const { rive } = useRive({ src: "/omnifx_starter.riv", stateMachines: MACHINE });
  useStateMachineInput(rive, MACHINE, "IconIndex").value = Icon.Menu;
}
`;

function largeApp(count) {
  const files = Array.from({ length: count }, (_, number) => [
    `src/${pathOf(number)}.tsx`,
    (number + 1) % (count / RIVE_FILES) === 0 ? riveFile(number) : plainFile(number),
  ]);
  const names = 'export const MACHINE = "StateMachine";';
  const app = starterApp({ ...Object.fromEntries(files), "src/names.ts": names });
  spawnSync(process.execPath, [cli, "--pack", "starter"], { cwd: app });
  return app;
}

function measure(program, cwd, args, countOf, wanted) {
  const preload = ["peak.cjs", "cpu.cjs"].flatMap((name) => [
    "--require",
    join(import.meta.dirname, name),
  ]);
  const { stdout, stderr, output } = spawnSync(
    process.execPath,
    [...preload, program, ...args, "--json"],
    {
      cwd,
      stdio: ["ignore", "pipe", "pipe", "pipe", "pipe"],
      maxBuffer: 1 << 28,
    },
  );
  if (stdout.length === 0 || countOf(JSON.parse(stdout)) !== wanted)
    throw new Error(`${program} ${args.join(" ")} did not find ${wanted} names. ${stderr}`);
  return `${(Number(output[4]) / 1000).toFixed(1)} s, ${mb(Number(output[3]))}`;
}

export function benchLint() {
  const { BASELINE } = process.env;
  const [large, medium] = [largeApp(50_000), largeApp(5000)];
  const passed = (report) => report.passed;
  const works = [
    ["`lint`, 50,000 files", large, ["lint"], passed, 3 * RIVE_FILES],
    ["`usage`, 50,000 files", large, ["usage"], ({ uses }) => uses.length, RIVE_FILES],
    ["`lint` of one file, 5,000 files", medium, ["lint", `src/${pathOf(49)}.tsx`], passed, 3],
  ];
  table(
    `CPU time and peak memory, where ${RIVE_FILES} files use Rive`,
    works.map(([work, ...run]) => ({
      Work: work,
      Ours: measure(cli, ...run),
      ...(BASELINE && { Baseline: measure(BASELINE, ...run) }),
    })),
  );
}
