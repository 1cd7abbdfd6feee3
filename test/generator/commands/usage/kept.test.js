import { expect, it } from "vitest";
import { makeApp } from "../../../support/app.js";

it("usage follows numbers that are kept in constant objects", () => {
  const app = makeApp({
    "App.jsx": `
      const closed = { icon: 2, color: 5 };
      const open = { ...closed, icon: 3 };
      const iconInput = useStateMachineInput(rive, "StateMachine", "IconIndex");
      const colorInput = useStateMachineInput(rive, "StateMachine", "ColorStyle");
      const apply = useCallback((state) => {
        iconInput.value = state.icon;
        colorInput.value = state.color;
      });
      apply(isOpen ? open : closed);`,
  });
  app.run("--pack", "starter", "--sample");
  const { uses, dynamic } = JSON.parse(app.run("usage", "--json").stdout);
  expect([uses.map(({ name }) => name), dynamic]).toEqual([["Menu", "Blue", "Close"], []]);

  // Other code may read such a number, so `--fix` must leave it.
  const before = app.read("App.jsx");
  const fixed = JSON.parse(app.run("usage", "--json", "--fix").stdout);
  expect(new Set(fixed.uses.map(({ obstacle }) => obstacle))).toEqual(
    new Set(["it is kept where other code may read it too"]),
  );
  expect(app.read("App.jsx")).toBe(before);
});
