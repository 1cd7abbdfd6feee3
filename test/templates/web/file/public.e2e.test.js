/* global play */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { printSchema } from "../../../../generator/targets/typescript/file-schema.js";
import { everything } from "../../../fixtures/index.js";
import { read } from "../../../generator/read/riv/read.js";
import { makeApp } from "../../../support/app.js";
import { bundle, describeBrowser, openPage } from "../../../support/browser.js";
import { describeShared, shared } from "../../../support/tools.js";

/** Plays a file's first artboards, and uses each thing that they name. Runs in the page. */
async function exercise([name, schema]) {
  const canvas = document.body.appendChild(document.createElement("canvas"));
  let uses = 0;
  for (const [artboard, about] of Object.entries(schema.artboards).slice(0, 3)) {
    const player = await play(schema, canvas, { src: `/${name}`, artboard, assets: false });
    const roundTrip = (part, key, value = part.get(key)) => {
      part.set(key, value);
      if (!Object.is(part.get(key), value)) throw new Error(`${artboard}: ${key} did not hold`);
      uses++;
    };
    const own = about.stateMachines?.[player.stateMachine]?.inputs;
    for (const [key, { type }] of Object.entries({ ...own, ...about.nestedInputs })) {
      if (type === "trigger") player.inputs.fire(key);
      else roundTrip(player.inputs, key, type === "number" ? 1 : true);
    }
    for (const key of Object.keys(about.textRuns ?? {})) roundTrip(player.text, key, "Hi");
    const instances = Object.keys(schema.viewModels ?? {}).map((key) => player.createInstance(key));
    for (const instance of player.data ? [player.data, ...instances] : instances) {
      const { properties = {} } = schema.viewModels[instance.viewModel];
      for (const [key, { type, enum: id }] of Object.entries(properties)) {
        const samples = { number: 1, string: "Hi", boolean: true, color: 0xff112233 };
        if (type in samples) roundTrip(instance, key, samples[type]);
        if (id) roundTrip(instance, key, schema.enums[id].at(-1));
        if (type === "trigger") instance.fire(key);
        if (type === "artboard" && instance !== player.data) instance.set(key, artboard);
        if (type === "viewModel") instance.get(key);
        if (type === "list") instance.set(key, instance.get(key).toReversed());
      }
    }
    player.rive.drawFrame();
    player.destroy();
  }
  canvas.remove();
  return uses;
}

const SCRIPT = `
import { configureRuntime } from "./generated/all/web.js";
import { createPlayer, data, events, inputs, lists, swaps, text, withAssets } from "./generated/_runtime/player.js";
configureRuntime({ wasmUrl: "/rive.wasm" });
const parts = [data(lists, swaps), inputs, text, events];
window.play = (schema, ...rest) => createPlayer({ schema, parts, withAssets }, ...rest);`;

describeShared("Rive's public files", () => {
  describeBrowser("in a player", () => {
    it("load, and hold each value that is set", async () => {
      const lines = readFileSync(join(shared, "riv/expected.jsonl"), "utf8").trim().split("\n");
      const files = lines.map((line) => JSON.parse(line).file);
      const bytesOf = (file) => readFileSync(join(shared, "riv", file));
      const app = makeApp({ "all.riv": everything() }).linkModules();
      app.run("--riv", "all.riv");
      const routes = Object.fromEntries(files.map((file) => [`/${file}`, () => bytesOf(file)]));
      const page = await openPage(app, { script: await bundle(app, SCRIPT), routes });
      const faults = [];
      let uses = 0;
      for (const file of files) {
        const schema = new Function(`return ${printSchema(read(bytesOf(file)).model)}`)();
        uses += await page.evaluate(exercise, [file, schema]).catch(({ message }) => {
          faults.push(`${file}: ${message.split("\n")[0]}`);
          return 0;
        });
        // A file's own script can fail when its artboard is played without the one that nests it.
        const ours = page.noise.splice(0).filter((noise) => !/Script.*:\d+: /.test(noise));
        faults.push(...ours.map((noise) => `${file}: ${noise}`));
      }
      expect([faults, page.outside]).toEqual([[], []]);
      expect(uses).toBeGreaterThan(1000);
    });
  });
});
