import { expect, it } from "vitest";
import { buildFile } from "../../../fixtures/index.js";
import { makeApp } from "../../../support/app.js";

it("allows the named kinds of change, and no others", () => {
  const [a, b] = [{ name: "A", animations: ["idle", "spin"] }, { name: "B" }];
  const app = makeApp({
    "old.riv": buildFile({ artboards: [a, b] }),
    "new.riv": buildFile({ artboards: [b, { ...a, animations: ["idle"] }] }),
  });
  const diff = (...allowed) =>
    app.run("diff", ...allowed.flatMap((each) => ["--allow", each]), "old.riv", "new.riv");
  expect(diff("default-artboard").status).toBe(1);
  expect(diff("default-artboard", "removed-input").status).toBe(1);
  expect(diff("default-artboard,removed-animation")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("(allowed)"),
  });
  expect(diff("first")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("Use default-artboard"),
  });
});
