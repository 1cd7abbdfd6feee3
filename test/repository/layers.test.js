import { readdirSync, readFileSync } from "node:fs";
import { join, posix, sep } from "node:path";
import { expect, it } from "vitest";
import { root } from "../support/tools.js";

/** Each part may import only from itself and from earlier rows. */
const LAYERS = [
  ["base"],
  ["read"],
  ["rewrite"],
  ["model"],
  ["headless"],
  ["targets"],
  ["output"],
  ["project"],
  ["pipeline"],
  ["analysis"],
  ["commands"],
  ["cli.ts", "postinstall.ts", "index.ts"],
];

function importsIn(folder) {
  const files = readdirSync(join(root, folder), { recursive: true }).filter((name) =>
    /\.(tsx?|svelte)$/.test(name),
  );
  return files.flatMap((name) => {
    const from = `${folder}/${name.split(sep).join("/")}`;
    const specifiers =
      readFileSync(join(root, from), "utf8").match(/(?<=(?:from |import[ (])")\.[^"]+/g) ?? [];
    return specifiers.map((specifier) => ({ from, to: posix.join(from, "..", specifier) }));
  });
}

it("has stages that depend on each other in one direction", () => {
  const partOf = (path) => path.split("/")[1];
  const rankOf = (path) => LAYERS.findIndex((row) => row.includes(partOf(path)));
  const imports = importsIn("generator").filter(
    ({ from, to }) => to.startsWith("generator/") && partOf(from) !== partOf(to),
  );
  expect(imports.length).toBeGreaterThan(100);
  expect(imports.filter(({ from, to }) => !(rankOf(to) >= 0 && rankOf(to) < rankOf(from)))).toEqual(
    [],
  );
});

it("copies out no template that imports the generator", () => {
  const copied = importsIn("templates");
  expect(copied.filter(({ to }) => !to.startsWith("templates/"))).toEqual([]);
});

/** A chain of imports back to its first file, for each cycle that a depth-first search meets. */
function findCycles(all) {
  const moduleOf = (path) => path.replace(/\.[jt]sx?$/, "");
  const imports = all.map(({ from, to }) => ({ from: moduleOf(from), to: moduleOf(to) }));
  const cycles = [];
  const done = new Set();
  function visit(file, chain) {
    if (chain.includes(file)) cycles.push([...chain.slice(chain.indexOf(file)), file].join(" → "));
    if (done.has(file)) return;
    done.add(file);
    for (const { from, to } of imports) if (from === file) visit(to, [...chain, file]);
  }
  for (const { from } of imports) visit(from, []);
  return cycles;
}

it.each(["generator", "templates"])("has no cycle of imports in %s, even of types", (folder) => {
  const imports = importsIn(folder);
  expect(findCycles(imports)).toEqual([]);
  // The search does find a cycle when there is one.
  const [{ from, to }] = imports;
  expect(findCycles([...imports, { from: to, to: from }])).not.toEqual([]);
});

it("keeps lint and usage apart, since what they share is in analysis/", () => {
  const commandOf = (path) => /^generator\/commands\/(lint|usage)\//.exec(path)?.[1];
  const between = importsIn("generator").filter(
    ({ from, to }) => commandOf(from) && commandOf(to) && commandOf(from) !== commandOf(to),
  );
  expect(between).toEqual([]);
});
