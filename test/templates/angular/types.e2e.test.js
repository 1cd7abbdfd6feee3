// What Angular's own compiler makes of the components, under `strictTemplates`.
import fs from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { filesOf, isInstalled } from "../components/site.js";
import { attempt, run } from "../../install/support.js";
import { makeApp } from "../../support/app.js";
import { describeWith, root } from "../../support/tools.js";
import { tools, workspace } from "./support.js";

const WRONG = filesOf("../angular/wrong");

/** Copies of an entry file, each without one of its inputs or outputs. */
const LACKING = [
  ["rive/starter", "hoverOn"],
  ["rive/starter", "onError"],
  ["svg/starter", "file"],
  ["rive/everything", "globals"],
  ["rive/everything", "onError"],
];

/** `ngc` stops at the errors of TypeScript. Like `ng build`, this goes on to the templates. */
const DIAGNOSE = `
  import { relative } from "node:path";
  import { performCompilation, readConfiguration } from "@angular/compiler-cli";
  import ts from "typescript";
  const { diagnostics } = performCompilation({
    ...readConfiguration("tsconfig.json"),
    gatherDiagnostics: (program) =>
      ["TsSyntactic", "TsSemantic", "NgSemantic"].flatMap((kind) => program["get" + kind + "Diagnostics"]()),
  });
  console.log(JSON.stringify(diagnostics.map(({ file, start, messageText }) => ({
    file: file && relative(".", file.fileName).replaceAll("\\\\", "/"),
    line: file?.getLineAndCharacterOfPosition(start).line,
    message: ts.flattenDiagnosticMessageText(messageText, " "),
  }))));`;

describeWith("test/toolchains/angular", isInstalled("angular"), "Angular's compiler", () => {
  let problems;
  const problemsIn = (path) => problems.filter(({ file }) => file === `src/${path}`);

  beforeAll(() => {
    const app = workspace();
    for (const [name, text] of Object.entries(WRONG)) app.write({ [`src/${name}`]: text });
    for (const [folder, prop] of LACKING) {
      const entry = app.read(`src/${folder}/angular.ts`);
      const without = entry.replace(new RegExp(`readonly ${prop} = [^;]*;`), "");
      app.write({ [`src/${folder}/without-${prop}.ts`]: without });
    }
    app.write({ "diagnose.js": DIAGNOSE });
    problems = JSON.parse(run(app, ".", process.execPath, "diagnose.js"));
  });

  it.each(Object.keys(WRONG))("refuses each wrong line of %s, and no other", (name) => {
    const lines = WRONG[name].split("\n");
    const refused = new Set(problemsIn(name).map(({ line }) => line));
    const wrong = lines.filter((line) => /(\/\/|<!--) wrong/.test(line));
    expect(wrong.length).toBeGreaterThan(5);
    const messages = problemsIn(name)
      .map(({ line, message }) => `${line + 1}: ${message}`)
      .join("\n");
    expect(
      lines.filter((_, at) => refused.has(at)),
      messages,
    ).toEqual(wrong);
  });

  it.each(LACKING)("refuses the component of %s without %s", (folder, prop) => {
    expect(problemsIn(`${folder}/without-${prop}.ts`).map(({ message }) => message)).toEqual([
      expect.stringContaining(`Property '${prop}' is missing`),
    ]);
  });

  it("finds nothing in the generated code", () => {
    const isOurs = ({ file = "" }) => !/without-/.test(file) && !(file.slice(4) in WRONG);
    expect(problems.filter(isOurs)).toEqual([]);
  });

  it("type-checks the runtime's modules, as this project does the others", () => {
    const app = makeApp({
      "tsconfig.json": {
        extends: join(root, "tsconfig.json"),
        compilerOptions: { types: [] },
        include: ["templates/angular"],
        exclude: [],
      },
    }).linkModules(tools);
    fs.cpSync(join(root, "templates"), app.path("templates"), { recursive: true });
    const { status, output } = attempt(app, ".", "tsc", "--listFiles");
    expect(output).toContain("templates/angular/player.ts");
    expect(status, output.replace(/^\/.*\n/gm, "")).toBe(0);
  });
});
