// Whole processes, side by side with Rive's own generator.
import { execSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { buildNaming, buildPack } from "../../packs/build/pack.js";
import { mb, median, ms, table } from "./measure.js";
import { cli, corpus, root, scratch, starterApp, starterName } from "./scratch.js";

const peer = join(import.meta.dirname, "peer");
const PEER = [
  "--require",
  join(peer, "offline.cjs"),
  join(peer, "node_modules/@rive-app/react-native/cli/rive-gen-types.js"),
];
const BARE = { args: ["-e", "0"] };

// Reading extra certificates slows the start of every Node.js process.
const { NODE_EXTRA_CA_CERTS, NODE_OPTIONS, ...env } = process.env;

function run({ args, cwd, before, mayFail }, preload = []) {
  before?.();
  const start = performance.now();
  const result = spawnSync(process.execPath, [...preload, ...args], {
    cwd,
    env,
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  const time = performance.now() - start;
  if (result.status !== 0 && !mayFail)
    throw new Error(`${args.join(" ")} failed: ${result.stderr}`);
  return { time, memory: Number(result.output[3]) };
}

/** Runs the commands in turns, after one round of warm-up. Memory is taken in runs of its own. */
function race(rounds, ...commands) {
  const turns = (count, preload) =>
    Array.from({ length: count }, () => commands.map((each) => run(each, preload)));
  const timed = turns(rounds + 1).slice(1);
  const weighed = turns(3, ["--require", join(import.meta.dirname, "peak.cjs")]);
  return commands.map((_, at) => ({
    time: median(timed.map((turn) => turn[at].time)),
    memory: median(weighed.map((turn) => turn[at].memory)),
  }));
}

/** A run into an empty output folder. */
const fresh = (cwd, ...flags) => ({
  cwd,
  args: [cli, ...flags],
  before: () => fs.rmSync(join(cwd, "generated"), { recursive: true, force: true }),
});

const row = (work, ours, against, other) => ({
  Work: work,
  Ours: `${ms(ours.time)}, ${mb(ours.memory)}`,
  Against: `${against}: ${ms(other.time)}, ${mb(other.memory)}`,
  "Time ratio": (ours.time / other.time).toFixed(2),
});

function firstRun() {
  const cwd = starterApp();
  const first = fresh(cwd, "--pack", "starter");
  const peerRun = { cwd, args: [...PEER, "assets/omnifx_starter.riv"] };
  const [theirs, ours] = race(30, peerRun, first);
  return row(`First run on ${starterName}`, ours, "rive-gen-types", theirs);
}

function nothingChanged() {
  const cases = [
    ["", {}],
    [", with Prettier", { ".prettierrc": "{}" }],
    [", with `--js`", {}, "--js"],
    [", with `--stills` and `--pictures`", {}, "--stills", "--pictures"],
  ];
  const commands = cases.map(([, files, ...flags]) => ({
    cwd: starterApp(files),
    args: [cli, "--pack", "starter", ...flags],
  }));
  const [bare, ...ours] = race(30, BARE, ...commands);
  return cases.map(([title], at) => row(`Nothing changed${title}`, ours[at], "`node -e 0`", bare));
}

function wholeCorpus() {
  if (!corpus) return [];
  const cwd = scratch();
  const names = fs
    .readdirSync(corpus, { recursive: true })
    .filter((name) => name.endsWith(".riv") && !name.startsWith("odd"));
  for (const name of names) fs.cpSync(join(corpus, name), join(cwd, "riv", name));
  const before = () =>
    names.forEach((name) => fs.rmSync(join(cwd, "riv", `${name}.d.ts`), { force: true }));
  const theirRun = { cwd, args: [...PEER, "--all", "riv"], before, mayFail: true };
  const [ours, theirs] = race(9, fresh(cwd, "--riv", "riv", "--target", "types"), theirRun);
  const typed = names.filter((name) => fs.existsSync(join(cwd, "riv", `${name}.d.ts`))).length;
  return row(
    `${names.length} public files, \`--target types\``,
    ours,
    `rive-gen-types --all (typed ${typed})`,
    theirs,
  );
}

function growth() {
  const sized = (icons, padTo, ...flags) => {
    const options = { pack: "studio", icons, padTo };
    const cwd = scratch({
      "omnifx_large.riv": buildPack(options),
      "NAMING.md": buildNaming(options).replaceAll("Studio", "Large"),
    });
    return fresh(cwd, "--pack", "large", ...flags);
  };
  const [one, ten] = race(9, sized(50, 1.3e6), sized(500, 13e6));
  const [few, many] = race(3, sized(50, 1.3e6, "--stills"), sized(500, 13e6, "--stills"));
  return [
    row("500 icons, 13 MB, ten times the `NAMING.md`", ten, "50 icons, 1.3 MB", one),
    row("The same with `--stills`", many, "50 icons, 1.3 MB", few),
  ];
}

function installedSize() {
  const [packed] = Object.values(
    JSON.parse(
      execSync("npm pack --dry-run --json --ignore-scripts", { cwd: root, stdio: "pipe" }),
    ),
  );
  const { packages } = JSON.parse(fs.readFileSync(join(root, "package-lock.json")));
  const sizeOf = (folder) =>
    fs
      .readdirSync(folder, { recursive: true })
      .filter((name) => !name.includes("node_modules"))
      .map((name) => fs.statSync(join(folder, name)))
      .reduce((sum, stats) => sum + (stats.isFile() ? stats.size : 0), 0);
  const needed = Object.keys(packages).filter(
    (path) => path !== "" && !packages[path].dev && fs.existsSync(join(root, path)),
  );
  const dependencies = needed.reduce((sum, path) => sum + sizeOf(join(root, path)), 0);
  return {
    Tarball: mb(packed.size),
    Unpacked: mb(packed.unpackedSize),
    [`With its ${needed.length} dependencies`]: mb(packed.unpackedSize + dependencies),
  };
}

export function benchGenerator() {
  if (!fs.existsSync(join(peer, "node_modules")))
    execSync("npm ci", { cwd: peer, stdio: "ignore" });
  table("The generator", [firstRun(), nothingChanged(), wholeCorpus(), growth()].flat());
  table("Installed size", [installedSize()]);
}
