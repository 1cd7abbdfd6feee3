import { beforeAll, describe, expect, it } from "vitest";
import { awkward, awkwardPack, buildFile, everything, recursive } from "../../fixtures/index.js";
import { makeApp } from "../../support/app.js";
import { bundle } from "../../support/browser.js";
import { sampleBytes } from "../../support/runtime.js";
import { describeWith } from "../../support/tools.js";
import { hasCompiler, typecheck } from "../../support/typescript.js";

const FILES = {
  "package.json": { type: "module" },
  "omnifx_starter.riv": sampleBytes("starter"),
  "omnifx_odd.riv": awkwardPack(),
  "files/everything.riv": everything(),
  "files/awkward.riv": awkward(),
  "files/recursive.riv": recursive(),
  "files/3 Étoiles.riv": buildFile({ artboards: [{ name: "Bare" }] }),
  // A pack that is read as any file gets both kinds of component.
  "files/both.riv": sampleBytes("core"),
};

const USAGE = `
import type { ComponentProps } from "svelte";
import { h } from "vue";
import * as react from "./generated/both/react.js";
import * as vue from "./generated/both/vue.js";
import type * as svelte from "./generated/both/svelte.js";
import "./generated/both/element.js";
import { RivePlayer, useProperty, type Player } from "./generated/everything/react.js";

export type Props = [svelte.OmniIconProps, svelte.RivePlayerProps, ComponentProps<typeof svelte.OmniIcon>];

export function Usage({ both, player }: { both: react.Player; player: Player }): unknown {
  react.useInput(both, "Hover")[1](true);
  useProperty(player.data, "score")[0]?.toFixed();
  // @ts-expect-error
  useProperty(player.data, "scores");
  document.createElement("omni-icon-both").icon = "Menu";
  // @ts-expect-error
  document.createElement("omni-icon-both").icon = "Rocket";
  // @ts-expect-error
  document.createElement("rive-both").artboard = "Other";
  h(vue.OmniIcon, { icon: "Menu" });
  // @ts-expect-error
  h(vue.OmniIcon, { icon: "Rocket" });
  return [
    <react.OmniIcon icon="Menu" className="big" />,
    // @ts-expect-error
    <react.OmniIcon icon="Rocket" />,
    <react.RivePlayer src="a.riv" inputs={{ Hover: true }} />,
    <RivePlayer src="a.riv" assets={false} stateMachine="Ambient" inputs={{ wind: 1 }} />,
    // @ts-expect-error
    <RivePlayer src="a.riv" assets={false} inputs={{ wind: 1 }} />,
  ];
}
`;

const USUAL = ["--riv", "files/both.riv", "--riv", "files/everything.riv"];
const ALL = ["--pack", "starter", "--pack", "odd", "--riv", "files"];

function generated(...args) {
  const app = makeApp({ ...FILES, "usage.tsx": USAGE }).linkModules();
  const { status, stderr } = app.run(...args, "--target", "react,vue,svelte,element");
  expect(status, stderr).toBe(0);
  return app;
}

const NODENEXT = { module: "nodenext", moduleResolution: "nodenext" };

describe("The framework targets", () => {
  let app;
  beforeAll(() => {
    app = generated(...ALL);
  });

  // TypeScript 6 with bundler resolution checks the Vite apps.
  describeWith("test/toolchains/typescript", hasCompiler(7), "compile together", () => {
    it("for awkward files too, on TypeScript 7 with nodenext", () => {
      const options = { ...NODENEXT, declaration: true, isolatedDeclarations: true };
      expect(typecheck(app, { version: 7, ...options })).toBe("");
    });

    it("on TypeScript 5.0", () => {
      expect(typecheck(generated(...USUAL), { version: "5.0" })).toBe("");
    });

    it("and keep their types under --js", () => {
      const complaints = typecheck(generated(...USUAL, "--js"), {
        version: 7,
        skipLibCheck: false,
      });
      expect(complaints.split("\n").filter((line) => /^(generated|usage)/.test(line))).toEqual([]);
    });
  });

  it("emit only the components and hooks that a file has a use for", () => {
    expect(app.list("generated/starter").filter((path) => /player|hooks/i.test(path))).toEqual([]);
    const bare = app.list("generated").filter((path) => path.includes("toiles/"));
    expect(bare.filter((path) => /icon|hooks|composables/i.test(path))).toEqual([]);
    const element = app.read(`generated/${bare.find((path) => path.endsWith("s/element.ts"))}`);
    expect(element).toContain('define(RivePlayer, "rive-3-étoiles");');
  });

  it.each(["react", "vue"])("let a bundler drop what %s's icon does not need", async (target) => {
    const entry = `export { OmniIcon } from "./generated/both/${target}";`;
    const script = await bundle(app, entry, { jsx: "automatic", packages: "external" });
    expect(script).toContain("function bindIcon");
    expect(script).not.toMatch(/attachIcon|bindPlayer|createPlayer|riveFile = /);
  });
});
