// An untouched scaffold's own checks pass after `init`, with no new warning.
import { expect, it } from "vitest";
import { describeTools } from "../templates/components/site.js";
import { attempt, run } from "../install/support.js";
import { KINDS } from "./kinds.js";
import { addDependency, init, scaffold } from "./scaffold.js";

const CLEAN = /\b0 (errors|warnings)\b/g;

for (const [name, kind] of Object.entries(KINDS).filter(([, { create }]) =>
  Array.isArray(create),
)) {
  describeTools(kind.tools, `A new app of ${name}`, () => {
    it("passes its own lint, check and build", () => {
      const app = scaffold(kind.tools, kind.create);
      addDependency(app, "@rive-app/canvas");
      for (const command of kind.prepare ?? []) run(app, ".", ...command);
      expect(init(app).warnings).toEqual([]);
      for (const script of ["lint", "check", "build"]) {
        const { status, output } = attempt(
          app,
          ".",
          "npm",
          "run",
          "--silent",
          "--if-present",
          script,
        );
        expect(status, output).toBe(0);
        expect(output.replace(CLEAN, "")).not.toMatch(/\bwarn(ings?)?\b/i);
      }
    });
  });
}
