// Plays scenarios.json with the TypeScript controller on the real runtime, and records what a
// controller in another language must do with the same calls.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { namesOf, openFile, play } from "../../support/runtime.js";

const SCENARIOS = JSON.parse(readFileSync(join(import.meta.dirname, "scenarios.json"), "utf8"));

/** The scenarios whose `needs`, an extra input, the pack has. */
export const scenariosFor = ({ extraInputs }) =>
  SCENARIOS.filter(({ needs }) => needs === undefined || needs in extraInputs);

const STYLES = [
  "ColorStyle",
  "BackgroundStyle",
  "HoverStyle",
  "GradientFill",
  "DisabledState",
  "Hover",
  "StrokeWeight",
  "Loading",
];
/** How long a scenario goes on after its last call: at least, and while the controller is busy. */
const TAIL = { least: 1000, most: 10_000 };

/** The icon that a machine shows, by the last opening that it entered. */
export function shownIcon(player, pack) {
  const openings = Object.entries(pack.openings);
  const entered = player.states.flatMap((state) => openings.filter(([, name]) => name === state));
  return Number(entered.at(-1)?.[0] ?? 0);
}

/** Calls `onCall` for each call as it falls due, and `onFrame` for each frame. */
export async function runScenario({ calls, frames = [16] }, isBusy, onCall, onFrame) {
  const due = [...calls];
  const [last] = calls.at(-1);
  for (let now = 0, frame = 0; now < last + (isBusy() ? TAIL.most : TAIL.least); frame++) {
    while (due[0]?.[0] <= now) await onCall(...due.shift().slice(1));
    const milliseconds = frames[frame % frames.length];
    onFrame(milliseconds);
    now += milliseconds;
  }
}

export function callController(controller, call, value) {
  if (call === "show") controller.show(value);
  else if (call === "hide" || call === "replay") controller[call]();
  else if (call === "allowHover") controller.allowHover(value === 1);
  else if (["gradient", "disabled", "hovered"].includes(call))
    controller.set({ [call]: value === 1 });
  else if (call === "weight") controller.set({ inputs: { StrokeWeight: value } });
  else if (call === "loading") controller.set({ inputs: { Loading: value === 1 } });
  else controller.set({ [call]: value });
}

/**
 * `script` has a command on each line. `expected` has a line for each: the machine's inputs, then
 * whether the trigger fired, whether a morph ended (and on what), morphing, and busy.
 */
async function record(file, { pack, createController }, scenario, observes) {
  const script = [];
  const expected = [];
  let inputs = {};
  let fired = false;
  let ended = "-";
  let player;
  let paused = false;
  let connected = false;
  const controller = createController({
    ...{ color: undefined, background: undefined, hover: undefined },
    ...{ gradient: false, disabled: false },
    onMorphEnd: (icon) => (ended = icon ?? 0),
  });
  const machine = {
    setNumber(input, value) {
      if (input in player.inputs) player.set({ [input]: (inputs[input] = value) });
    },
    setBoolean(input, value) {
      player.set({ [input]: value });
      inputs[input] = +value;
    },
    fire: (input) => (fired = !!player.fire(input)),
  };
  const run = (command, action) => {
    action();
    const values = ["IconIndex", ...STYLES].map((input) => inputs[input] ?? "-");
    script.push(command);
    expected.push(
      [...values, +fired, ended, +controller.morphing, +(connected && controller.busy)].join(" "),
    );
    fired = false;
    ended = "-";
  };

  script.push("new");
  async function onCall(call, value = 0) {
    if (call === "connect" || call === "disconnect") connected = call === "connect";
    if (call === "pause" || call === "resume") paused = call === "pause";
    else if (call === "click") player.fire("ClickTrigger");
    else if (call === "disconnect") run(call, () => controller.disconnect());
    else if (call === "connect") {
      player?.close();
      player = await play(file, namesOf(pack));
      inputs = {};
      run(call, () => controller.connect(machine));
    } else run(`${call} ${value}`, () => callController(controller, call, value));
  }
  await runScenario(
    scenario,
    () => controller.busy,
    onCall,
    (milliseconds) => {
      if (!player || paused) return;
      const states = player.step(1, milliseconds / 1000);
      for (const state of observes ? states : []) {
        run(`observe ${state}`, () => controller.observe([state]));
      }
      run(`advance ${milliseconds}`, () => controller.advance(milliseconds));
    },
  );
  const outcome = { shown: shownIcon(player, pack), morphing: controller.morphing };
  player.close();
  return { ...scenario, observes, script, expected, outcome };
}

/** The generated TypeScript of a pack. */
export async function importPack(folder) {
  return {
    ...(await import(join(folder, "index.ts"))),
    ...(await import(join(folder, "controller.ts"))),
  };
}

/** Every scenario, on an SDK that reports state changes and on one that does not. */
export async function recordAll(bytes, folder) {
  const [file, generated] = await Promise.all([openFile(bytes), importPack(folder)]);
  const runs = [];
  for (const scenario of scenariosFor(generated.pack)) {
    for (const observes of [false, true])
      runs.push(await record(file, generated, scenario, observes));
  }
  file.unref();
  return runs;
}
