import fc from "fast-check";
import { expect, it } from "vitest";
import { runCommand } from "../../../../generator/commands/cli/parse.js";
import { readPlainFlags } from "../../../../generator/commands/cli/plain-flags.js";
import { FLAGS } from "../../../../generator/commands/generate/flags.js";
import { generateCommand } from "../../../../generator/commands/generate/command.js";
import { optionsOf } from "../../../../generator/commands/generate/run.js";

async function byYargs(args) {
  let parsed;
  await runCommand(args, [{ ...generateCommand, run: (flags) => void (parsed = flags) }]);
  return optionsOf(parsed);
}

it("reads a command line just as yargs does, or leaves it to yargs", async () => {
  const values = [
    "studio",
    "a b",
    "core,studio",
    "1e3",
    "007",
    "true",
    "-1",
    "",
    '"q"',
    "a'",
    "--",
    "init",
    "é=1",
  ];
  const value = fc.constantFrom(...values);
  const flag = fc.constantFrom(...Object.keys(FLAGS), "no-js", "copyTo", "out=x", "constructor");
  const part = fc
    .tuple(flag, value, fc.nat(9))
    .map(([name, given, dice]) =>
      (FLAGS[name]?.type === "string") === dice > 0 ? [`--${name}`, given] : [`--${name}`],
    );
  let read = 0;
  const property = fc.asyncProperty(fc.array(part, { maxLength: 4 }), async (parts) => {
    const plain = readPlainFlags(parts.flat(), FLAGS);
    if (!plain) return;
    read++;
    expect(plain).toEqual(await byYargs(parts.flat()));
  });
  await fc.assert(property, { seed: 3, numRuns: 1000 });
  expect(read).toBeGreaterThan(200);
});
