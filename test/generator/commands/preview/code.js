import { expect } from "vitest";
import { codeFor } from "../../../../generator/commands/preview/app/gallery/look.js";
import { makeApp } from "../../../support/app.js";
import { dataOf } from "./page.js";

/** An app with generated code, and the page's code for its first `count` values of each set. */
export function generate(bytes, targets, count) {
  const tsconfig = { compilerOptions: { moduleResolution: "bundler" } };
  const app = makeApp({ "omnifx_own.riv": bytes, "tsconfig.json": tsconfig }).linkModules();
  expect(app.run("--pack", "own", "--target", targets).status).toBe(0);
  app.run("preview", "--pack", "own");
  const { snippets, choices } = dataOf(app).files[0].view;
  const codeOf = (target) =>
    choices.icon.slice(0, count).map((icon, at) => {
      const nth = (set) => choices[set][1 + (at % (choices[set].length - 1))].value;
      const look = { color: nth("color"), background: nth("background"), hover: nth("hover") };
      const snippet = snippets.find((each) => each.target === target);
      const code = codeFor(snippet, choices, icon, { ...look, gradient: true, disabled: true });
      return { imports: code.imports, usage: code.usage.join("") };
    });
  return { app, codeOf };
}

export const joined = (codes) => codes.map(({ usage }) => usage).join("\n");
