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
    /\.tsx?$/.test(name),
  );
  return files.flatMap((name) => {
    const from = `${folder}/${name.split(sep).join("/")}`;
    const specifiers =
      readFileSync(join(root, from), "utf8").match(/(?<=(?:from |import\()")\.[^"]+/g) ?? [];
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
