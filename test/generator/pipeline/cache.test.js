// A run that skips its work must have nothing to change.
import { expect, it } from "vitest";
import { generate } from "../../../generator/index.js";
import { setUp } from "../../../generator/pipeline/setup.js";
import { SETTINGS } from "../../../generator/project/config/settings.js";
import { makeApp } from "../../support/app.js";
import { packFiles } from "../project/config/support.js";

/** These say where the input is, where the output goes or how a run ends. */
const NOT_IN_KEY = ["out", "copyTo", "naming", "sample", "strict", "ifPresent"];

/** For the settings whose schema does not list their values. */
const EXAMPLES = {
  target: ["vue"],
  icons: ["Menu"],
  rename: [{ Icon: { Menu: "Burger" } }],
  templates: ["templates"],
  format: [true],
};

const valuesOf = (name, { enum: choices, type } = SETTINGS[name].schema) =>
  EXAMPLES[name] ?? choices ?? (type === "boolean" ? [true] : ["example"]);

const project = makeApp({ "package.json": {}, "templates/web/_unused.hbs": "" });
const keyOf = (settings) =>
  setUp({ kind: "pack", spec: "starter", root: project.dir, settings }).key;

it.each(Object.keys(SETTINGS).filter((name) => !NOT_IN_KEY.includes(name)))(
  "has another key for each value of %s",
  (name) => {
    const keys = [keyOf({}), ...valuesOf(name).map((value) => keyOf({ [name]: value }))];
    expect(new Set(keys).size).toBe(keys.length);
  },
);

it.each(NOT_IN_KEY)("has the same key with %s", (name) => {
  expect(keyOf({ [name]: valuesOf(name)[0] })).toBe(keyOf({}));
});

it("has the same key for a setting that is turned off as for one that is left out", () => {
  expect(keyOf({ bundle: false, js: false })).toBe(keyOf({}));
});

it("regenerates when copyTo gives the SVG renderer's pack a copy to convert", async () => {
  const app = makeApp(packFiles("starter"));
  const options = {
    cwd: app.dir,
    pack: "starter",
    target: "kotlin",
    renderer: "svg",
    convertInputs: true,
  };
  const causes = ({ notices }) => notices.map(({ cause }) => cause).join();
  expect(causes(await generate(options))).toContain("has nothing to convert");
  expect(causes(await generate({ ...options, copyTo: "res" }))).not.toContain("nothing to convert");
  expect((await generate({ ...options, copyTo: "res", check: true })).errors).toEqual([]);
});
