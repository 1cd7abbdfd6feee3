import fs from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { expect, it } from "vitest";
import { FLAGS } from "../../../../generator/commands/generate/flags.js";
import { readContents } from "../../../../generator/project/config/entries.js";
import { SettingError } from "../../../../generator/project/config/rules.js";
import { SETTINGS } from "../../../../generator/project/config/settings.js";
import { TARGET_NAMES } from "../../../../generator/targets/index.js";
import { root } from "../../../support/tools.js";

const read = (path) => fs.readFileSync(join(root, path), "utf8");
const schema = JSON.parse(read("schema.json"));
const bySchema = new Ajv({ keywords: ["allowComments", "allowTrailingCommas"] }).compile(schema);
const settings = Object.keys(SETTINGS);

function byValidator(config) {
  try {
    return Boolean(readContents(config));
  } catch (error) {
    if (error instanceof SettingError) return false;
    throw error;
  }
}

it("has the same settings in the schema, the validator, the flags and the manual", () => {
  const { packs, files } = schema.properties;
  expect(Object.keys(schema.properties)).toEqual(["$schema", "packs", "files", ...settings]);
  expect(Object.keys(packs.items.anyOf[1].properties)).toEqual(["pack", ...settings]);
  expect(Object.keys(files.items.anyOf[1].properties)).toEqual(["riv", ...settings]);
  expect(schema.definitions.targetName.anyOf[0].enum).toEqual(TARGET_NAMES);

  const flags = Object.keys(FLAGS)
    .filter((flag) => !["pack", "riv", "config", "check", "force", "watch", "json"].includes(flag))
    .map((flag) => flag.replace(/-(.)/g, (_, letter) => letter.toUpperCase()));
  expect([...flags, "rename"].sort()).toEqual(settings.toSorted());
  for (const key of settings) {
    expect(schema.definitions[key].description).toMatch(/\.$/);
    expect(read("docs/config.md")).toContain(`\n| \`${key}\` |`);
  }
});

it("accepts and refuses the same values in the schema and the validator", () => {
  const values = [
    ...[true, false, null, 1, "", "web", "a.b", "a-b", "js", "ts", "none"],
    ...["canvas", "canvas-lite", "webgl2", [], ["web"], [1], [""], [["web"]], [{}], {}],
    ...[{ Icon: "A" }, { Icon: { Home: "A" } }, { Icon: { Home: 1 } }, { Icon: { Home: "" } }],
  ];
  for (const key of [...settings, "$schema", "packs", "files", "pack", "riv", "other"]) {
    for (const value of values) {
      const own = { [key]: value };
      const entries = [{ packs: [{ pack: "a", ...own }] }, { files: [{ riv: "a", ...own }] }];
      for (const config of [own, ...entries]) {
        expect(byValidator(config), JSON.stringify(config)).toBe(bySchema(config));
      }
    }
  }
});

it("accepts the examples in the manual", () => {
  const blocks = [...read("docs/config.md").matchAll(/```json\n(.*?)```/gs)];
  expect(blocks.length).toBeGreaterThan(0);
  for (const [, block] of blocks) {
    const config = JSON.parse(block);
    expect([bySchema(config), byValidator(config)]).toEqual([true, true]);
  }
});
