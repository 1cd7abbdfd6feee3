import { expect, it, vi } from "vitest";
import { loadFile, loadRuntime } from "../../generator/headless/runtime.js";
import { everything } from "../fixtures/index.js";

it("starts once, prints nothing and leaves no globals", async () => {
  const spies = ["log", "warn", "error"].map((name) => vi.spyOn(console, name));
  const globals = () => ["document", "navigator", "window"].map((name) => globalThis[name]);
  const before = globals();
  expect(await loadRuntime()).toBe(await loadRuntime());
  expect(await loadFile(new TextEncoder().encode("not a Rive file"))).toBeUndefined();
  expect(globals()).toEqual(before);
  expect(spies.flatMap((spy) => spy.mock.calls)).toEqual([]);
});

it("loads a file without waiting for its images or fetching its hosted assets", async () => {
  expect((await loadFile(everything())).artboardCount()).toBe(5);
});
