import { expect, it } from "vitest";
import { makeApp } from "../../../support/app.js";
import { exec, installPacked } from "../../../support/packed.js";

it("verify, diff and usage work from the packed package, on the packs of the config", () => {
  const app = installPacked(
    makeApp({
      "package.json": { type: "module" },
      "omnifx.config.json": {
        packs: ["starter"],
        sample: true,
        out: "src/icons",
        target: ["react"],
        rename: { Icon: { Menu: "Burger" } },
      },
      "src/App.tsx": `import { OmniIcon } from "./icons/starter/react.js";
export const App = () => <OmniIcon src="/a.riv" icon="Burger" />;
view.setNumberState("StateMachine", "IconIndex", 1);
`,
    }),
  );
  const run = (...args) => exec(app, "omnifx-codegen", ...args);
  expect(run().status).toBe(0);

  const [verified] = JSON.parse(run("verify", "--json").stdout).files;
  expect(verified.values[1]).toMatchObject({ name: "Burger", status: "passed" });
  expect(run("diff", "starter", "studio").status).toBe(0);
  expect(run("usage", "--fix").stdout).toMatch(/Icon\.Burger +src\/App\.tsx:2:54/);
  expect(app.read("src/App.tsx")).toContain('import { Icon } from "./icons/starter/index.js";');
  for (const command of ["verify", "diff", "usage"]) {
    expect(run(command, "--help").stdout).toContain("Examples:");
  }
});
