import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { createController } from "../../../templates/core/controller.js";
import { makeApp } from "../../support/app.js";
import { namesOf, openFile, play } from "../../support/runtime.js";

/** The state that hides any icon, in a layer of its own. */
export const FADE_OUT = "opacity_off";

/**
 * Generates code for a pack, and gives a way to run the controller for it on the official runtime.
 * The controller is the source and not its generated copy, so that a mutation tool can change it.
 */
export async function prepare(bytes, iconOf, naming, { convert = false } = {}) {
  const app = makeApp({ "omnifx_test.riv": bytes, ...(naming && { "NAMING.md": naming }) });
  const flags = convert ? ["--convert-inputs", "--copy-to", "public"] : [];
  const { status, stderr } = app.run("--pack", "omnifx_test.riv", ...flags);
  if (status !== 0) throw new Error(stderr);
  const load = (name) => import(pathToFileURL(app.path("generated/test", name)).href);
  const generated = await load("controller.ts");
  const { pack } = await load("index.ts");
  const fromSource = (options) => createController(pack, { color: undefined, ...options });
  const file = await openFile(convert ? readFileSync(app.path("public/omnifx_test.riv")) : bytes);

  /** Unless told otherwise, an icon's states are those that start like its opening. */
  const stems = Object.entries(pack.openings)
    .filter(([, name]) => name !== FADE_OUT)
    .map(([value, name]) => [+value, name.replace(/_(open|in|idle)$/, "_")]);
  iconOf ??= (state) => stems.find(([, stem]) => state.startsWith(stem))?.[0];

  return {
    app,
    pack,
    generated,
    createController: fromSource,
    /** @param observes Whether the SDK is one that reports state changes. */
    async start({ observes = true, create = fromSource, ...options } = {}) {
      const player = await play(file, namesOf(pack));
      const ended = [];
      const controller = create({ onMorphEnd: (icon) => ended.push(icon), ...options });
      const rig = {
        player,
        controller,
        ended,
        connect() {
          controller.connect({
            setNumber: (name, value) => player.set({ [name]: value }),
            setBoolean: (name, value) => player.set({ [name]: value }),
            fire: (name) => player.fire(name),
          });
          return rig;
        },
        step(frames = 1, milliseconds = 1000 / 60) {
          for (let frame = 0; frame < frames; frame++) {
            const states = player.step(1, milliseconds / 1000);
            if (observes) controller.observe(states);
            controller.advance(milliseconds);
          }
          return rig;
        },
        /** The icon that the machine is really in, or 0. */
        shown: () => player.states.map(iconOf).findLast((value) => value !== undefined) ?? 0,
      };
      return rig;
    },
  };
}
