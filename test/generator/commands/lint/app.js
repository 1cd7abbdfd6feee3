import { expect } from "vitest";
import { buildFile, everything } from "../../../fixtures/index.js";
import { makeApp } from "../../../support/app.js";

const OTHER = buildFile({ artboards: [{ name: "Other", machines: [{ name: "Its own" }] }] });

/** Lints these files. Each `✗ name` in a comment is a name that must be found wrong on that line. */
export function lint(files) {
  const app = makeApp({
    "package.json": {},
    "public/shop.riv": everything(),
    "src/assets/other.riv": OTHER,
    ...files,
  });
  const { stdout, stderr, status } = app.run("lint", "--json");
  if (!stdout) throw new Error(stderr);
  const report = JSON.parse(stdout);
  const marked = Object.entries(files).flatMap(([file, text]) =>
    (typeof text === "string" ? text.split("\n") : []).flatMap((line, at) =>
      line
        .replace(/ (-->|\*\/\}?)$/, "")
        .split(" ✗ ")
        .slice(1)
        .map((name) => `${file}:${at + 1} ${name}`),
    ),
  );
  expect(report.findings.map(({ file, line, name }) => `${file}:${line} ${name}`).sort()).toEqual(
    marked.sort(),
  );
  expect(status).toBe(marked.length > 0 ? 1 : 0);
  return { ...report, app };
}
