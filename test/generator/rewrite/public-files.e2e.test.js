import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { readRiv } from "../../../generator/read/riv/index.js";
import { realStarterBytes } from "../../support/runtime.js";
import { describeShared, shared } from "../../support/tools.js";
import { convert } from "./fixtures.js";
import { causesOf, expectAlike, expectRoundTrip, expectNothingRemoved } from "./checks.js";

describeShared("Rive's example files", () => {
  const folder = join(shared, "riv");
  const names = readdirSync(folder, { recursive: true }).filter((name) =>
    /^rive-.*\.riv$/.test(name),
  );
  const read = (name) => readFileSync(join(folder, name));
  const machinesIn = (name) =>
    readRiv(read(name), name)
      .artboards.flatMap(({ stateMachines }) => stateMachines)
      .filter(({ inputs }) => inputs.length > 0);
  const withInputs = names.filter((name) => machinesIn(name).length > 0);

  it("are read and written without a change", () => {
    expect([names.length, withInputs.length]).toEqual([297, 55]);
    for (const name of names) expectRoundTrip(read(name), name);
  });

  it("stay as they are without inputs", () => {
    for (const bytes of names.filter((name) => !withInputs.includes(name)).map(read))
      expect(convert(bytes).bytes).toBe(bytes);
  });

  it.each(withInputs)("%s plays the same once converted", async (name) => {
    expect(await expectAlike(read(name))).toHaveLength(machinesIn(name).length);
    const copy = convert(read(name)).bytes;
    expectNothingRemoved(read(name), copy);
    expect(convert(copy).bytes).toBe(copy);
  });

  it("and so does the real Starter pack, with no warning", async () => {
    const [{ states }] = await expectAlike(realStarterBytes());
    expect(states).toBeGreaterThan(50);
    expect(causesOf(realStarterBytes())).toEqual([]);
  });
});
