import { makeApp } from "../../../support/app.js";

/** An app with the Starter sample generated in src/generated. */
export function generatedApp(files, ...flags) {
  const app = makeApp({ "package.json": { type: "module" }, ...files });
  const { status, stderr } = app.run(
    "--pack",
    "starter",
    "--sample",
    "--out",
    "src/generated",
    ...flags,
  );
  if (status !== 0) throw new Error(stderr);
  return app;
}

export function usage(app, ...flags) {
  const { status, stdout, stderr } = app.run("usage", "--json", ...flags);
  if (!stdout) throw new Error(stderr);
  return { status, ...JSON.parse(stdout) };
}

/** The uses in one file, such as `Icon.Menu`, with `?` after an uncertain one. */
export const usesIn = ({ uses }, file) =>
  uses
    .filter((use) => use.file === file)
    .map(({ set, name, value, certain }) => `${set}.${name ?? value}${certain ? "" : "?"}`)
    .join(" ");
