import { describe, expect, it } from "vitest";
import { awkwardPack } from "../../fixtures/index.js";
import { makeApp } from "../../support/app.js";
import { describeShared, describeWith, realStarter } from "../../support/tools.js";
import { COMPILERS, hasCompiler, typecheck } from "../../support/typescript.js";

/** An unused `@ts-expect-error` is an error too, so this proves both halves of the contract. */
const program = (index, extension) => `
import { Icon, ColorStyle, BackgroundStyle, HoverStyle, type IconName } from "./generated/starter${index}";
import { isIcon, isIconName, iconName, iconValues, iconRange } from "./generated/starter${index}";
import { Icon as StudioIcon } from "./generated/studio${index}";
import { attachIcon, createIcon, configureRuntime } from "./generated/starter/web${extension}";

declare const canvas: HTMLCanvasElement;
declare const stored: unknown;
declare const anyNumber: number;

configureRuntime({ wasmUrl: "/rive.wasm" });
const icon = createIcon(canvas, { src: "/omnifx_starter.riv", icon: Icon.Home, color: ColorStyle.Blue });

icon.show(Icon.Menu);
icon.show("Menu");
icon.show(2);
icon.set({ background: BackgroundStyle.None, hover: HoverStyle.Wake, gradient: true, disabled: false });
icon.hide();
await icon.ready;
if (icon.rive) attachIcon(icon.rive, { onMorphEnd: (shown) => shown && iconName(shown) }).show(Icon.Add);
if (isIcon(stored) || isIconName(stored)) icon.show(stored);
for (const each of iconValues) icon.show(each);
icon.show(iconRange.max);
icon.destroy();

export const labels: Record<IconName, string> = {
  Home: "", Menu: "", Close: "", Add: "", Download: "", Checkmark: "", Heart: "",
};
export const two: 2 = Icon.Menu;
export const shown: Icon | undefined = icon.icon;

${[
  "icon.show(Icon.Rocket);",
  "icon.show(8);",
  "icon.show(0);",
  'icon.show("Rocket");',
  "icon.show(anyNumber);",
  "icon.show(ColorStyle.Red);",
  "icon.show(StudioIcon.Menu);",
  "icon.set({ color: 16 });",
  "icon.set({ color: 0 });",
  "icon.set({ color: Icon.Menu });",
  "icon.set({ gradient: 1 });",
  "createIcon(canvas, { icon: Icon.Home });",
  'createIcon(canvas, { src: "", hover: BackgroundStyle.None });',
]
  .map((line) => `// @ts-expect-error\n${line}`)
  .join("\n")}
`;

const NODE = { module: "nodenext", moduleResolution: "nodenext" };

function generated(compilerOptions, flags = [], starter = ["--sample", "--pack", "starter"]) {
  const app = makeApp({
    "package.json": { type: "module" },
    "tsconfig.json": { compilerOptions },
    "main.ts": compilerOptions === NODE ? program("/index.js", ".js") : program("", ""),
    "omnifx_odd.riv": awkwardPack(),
  }).linkModules();
  for (const pack of [starter, ["--sample", "--pack", "studio"], ["--pack", "omnifx_odd.riv"]]) {
    expect(app.run(...pack, ...flags).status).toBe(0);
  }
  return app;
}

for (const version of Object.keys(COMPILERS)) {
  describeWith(
    `TypeScript ${version}`,
    hasCompiler(version),
    `the contract on TypeScript ${version}`,
    () => {
      it("holds with bundler resolution", () => {
        expect(typecheck(generated({ moduleResolution: "bundler" }), { version })).toBe("");
      });

      it("holds with nodenext resolution", () => {
        expect(typecheck(generated(NODE), { version, ...NODE })).toBe("");
      });
    },
  );
}

describe("the contract", () => {
  it("holds for the declarations of --js", () => {
    const app = generated(NODE, ["--js"]);
    expect(app.list("generated").filter((name) => /(?<!\.d)\.ts$/.test(name))).toEqual([]);
    expect(app.read("generated/starter/web.d.ts")).not.toMatch(/: any\b/);
    expect(typecheck(app, NODE)).toBe("");
  });

  it("holds without strict", () => {
    const loose = {
      strict: false,
      exactOptionalPropertyTypes: false,
      noUncheckedIndexedAccess: false,
    };
    expect(typecheck(generated({}), loose)).toBe("");
  });
});

describeShared("the contract for the real Starter pack", () => {
  it("holds", () => {
    expect(typecheck(generated({}, [], ["--pack", realStarter]))).toBe("");
  });
});
