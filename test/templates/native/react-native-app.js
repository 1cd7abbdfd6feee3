// Renders React Native's components with stand-ins for the native packages.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { build } from "esbuild";
import { vi } from "vitest";
import { makeApp } from "../../support/app.js";
import { toolchain } from "../../support/tools.js";
import { generate, here } from "./corpus.js";

const packages = toolchain("react-native");
export const present = existsSync(join(packages, "node_modules/react-test-renderer"));

export async function setUp(runtime, bytes, kind = "--pack", ...flags) {
  const app = makeApp({ "a.riv": bytes, "package.json": { dependencies: { [runtime]: "*" } } });
  generate(app.linkModules(packages), kind, "a.riv", "--target", "react-native", ...flags);
  const stand = here("sdk/react-native.js");
  const contents = `
    export * from "./generated/a/index"; export * from "./generated/a/react-native";
    export { native, processColor } from "react-native"; export * as React from "react"; export { create } from "react-test-renderer";`;
  await build({
    stdin: { contents, resolveDir: app.dir },
    alias: { "react-native": stand, [runtime]: stand },
    ...{
      bundle: true,
      platform: "node",
      jsx: "automatic",
      external: ["@react-native/normalize-colors", "react", "react-test-renderer"],
    },
    outfile: app.path("app.cjs"),
  });
  const bundle = createRequire(import.meta.url)(app.path("app.cjs"));
  bundle.native.viewModels = [bundle.pack?.viewModel?.name];
  const { act, createElement, StrictMode } = bundle.React;
  const frames = new Map();
  let count = 0;
  vi.stubGlobal("IS_REACT_ACT_ENVIRONMENT", true);
  vi.stubGlobal("IS_REACT_NATIVE_TEST_ENVIRONMENT", true);
  vi.stubGlobal("requestAnimationFrame", (callback) => frames.set(++count, callback) && count);
  vi.stubGlobal("cancelAnimationFrame", (id) => frames.delete(id));
  let root;
  return {
    ...bundle,
    path: app.path,
    frames,
    root: () => root,
    render: (...children) =>
      act(async () => {
        const tree = createElement(
          StrictMode,
          null,
          ...children.map((each) => createElement(...each)),
        );
        if (root) root.update(tree);
        else root = bundle.create(tree, { unstable_isConcurrent: true });
      }),
    tick(now) {
      const due = [...frames.values()];
      frames.clear();
      for (const callback of due) callback(now);
    },
  };
}
