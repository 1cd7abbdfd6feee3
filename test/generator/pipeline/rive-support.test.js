import { expect, it } from "vitest";
import { everything } from "../../fixtures/index.js";
import { packApp } from "../output/app.js";

const installed = (name, version, folder = "") => ({
  [`${folder}node_modules/@rive-app/${name}/package.json`]: { version },
});
const listing = (name) => ({
  "package.json": { dependencies: { [`@rive-app/${name}`]: "*" } },
  "shop.riv": everything(),
});
const canvas = (version) => ({ ...listing("canvas"), ...installed("canvas", version) });

it.each([
  [
    "2.25.7",
    /^warning: package.json: .*@rive-app\/canvas 2.25.7.*2.26.*npm install @rive-app\/canvas@2\n$/,
  ],
  ["2.9.0", /canvas 2.9.0/],
  ["3.0.0-beta.1", /canvas 3.0.0-beta.1.*npm install @rive-app\/canvas@2\n$/],
  ["2.26.0", /^$/],
  ["2.100.0", /^$/],
])("says what it thinks of Rive %s, on every run", (version, message) => {
  const app = packApp(canvas(version));
  expect([app.attempt().stderr, app.attempt().stderr]).toEqual(
    Array(2).fill(expect.stringMatching(message)),
  );
});

it("follows an upgrade, and says nothing of Rive for a target that does not use it", () => {
  const app = packApp(canvas("2.20.0"));
  expect(app.attempt("--target", "flutter").stderr).toBe("");
  expect(app.attempt().stderr).toContain("2.20.0");
  expect(app.write(canvas("2.52.0")).attempt().stderr).toBe("");
});

it("reads the copy that a React package uses, and names that package and the app's installer", () => {
  const app = packApp({
    ...listing("react-canvas"),
    ...installed("canvas", "2.52.0"),
    ...installed("react-canvas", "4.9.0"),
    ...installed("canvas", "2.15.6", "node_modules/@rive-app/react-canvas/"),
    "pnpm-lock.yaml": "",
  });
  expect(app.attempt().stderr).toMatch(
    /canvas 2.15.6 \(through @rive-app\/react-canvas 4.9.0\).*pnpm add @rive-app\/react-canvas@4\n$/,
  );
});

it.each([
  [canvas("2.26.0"), /^warning: shop.riv: It has view models .*2.26.0 lacks.*canvas@2\n$/],
  [canvas("2.31.6"), /^warning: shop.riv: It has font properties \(since 2.39\)/],
  [
    { ...listing("canvas-lite"), ...installed("canvas-lite", "2.45.0") },
    /^warning: shop.riv: It has text and audio, .*canvas-lite 2.45.0.*npm install @rive-app\/canvas@2\n$/,
  ],
  [canvas("2.39.0"), /^$/],
])("names what a file needs and the package lacks (%#)", (files, message) => {
  expect(packApp(files).run("--riv", "shop.riv").stderr).toMatch(message);
});
