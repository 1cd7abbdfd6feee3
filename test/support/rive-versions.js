// Apps that have one version of Rive or another.
import fs from "node:fs";
import { join } from "node:path";
import { everything } from "../fixtures/index.js";
import { makeApp } from "./app.js";
import { sampleBytes } from "./runtime.js";
import { root, toolchain } from "./tools.js";

const aliased = (minor) => ({
  "@rive-app/canvas": join(toolchain("rive"), `node_modules/canvas-${minor}`),
});
const fromDemo = (name) => ({ [name]: join(toolchain("vendor-demo"), "node_modules", name) });

/** For each version, the folders of its packages. The app lists the first. */
export const RIVES = {
  2.25: aliased("2.25"),
  2.26: aliased("2.26"),
  "react-canvas 4.23.4": { ...fromDemo("@rive-app/react-canvas"), ...fromDemo("@rive-app/canvas") },
  "2.40": aliased("2.40"),
  2.42: aliased("2.42"),
  newest: { "@rive-app/canvas": join(root, "node_modules/@rive-app/canvas") },
};

export const hasRives = Object.values(RIVES).flatMap(Object.values).every(fs.existsSync);

export function appWith(version, files = {}) {
  const packages = RIVES[version];
  const app = makeApp({
    "package.json": { type: "module", dependencies: { [Object.keys(packages)[0]]: "*" } },
    "omnifx_starter.riv": sampleBytes("starter"),
    "everything.riv": everything(),
    ...files,
  });
  const react = ["react", "@types/react"].map((name) => [name, join(root, "node_modules", name)]);
  for (const [name, folder] of [...Object.entries(packages), ...react]) {
    fs.mkdirSync(app.path("node_modules", name, ".."), { recursive: true });
    fs.symlinkSync(folder, app.path("node_modules", name), "junction");
  }
  return app;
}
