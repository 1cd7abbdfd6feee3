import { describe, expect, it } from "vitest";
import { awkwardPack } from "../../../fixtures/index.js";
import { bundle, describeBrowser, openPage } from "../../../support/browser.js";
import { sampleBytes } from "../../../support/runtime.js";
import { typecheck } from "../../../support/typescript.js";
import { generate, joined } from "./code.js";
import { soon } from "./page.js";

describe("the code that the page copies", () => {
  it("compiles against the generated TypeScript and React, with awkward names", () => {
    const { app, codeOf } = generate(awkwardPack(), "web,react");
    const [web, react] = [codeOf("web"), codeOf("react")];
    expect(web.length).toBeGreaterThan(80);
    app.write({
      "plain.ts": `${web[0].imports}\ndeclare const canvas: HTMLCanvasElement;\n${joined(web)}`,
      "view.tsx": `${react[0].imports}\nexport const view = <>${joined(react)}</>;`,
    });
    expect(typecheck(app)).toBe("");
  });
});

describeBrowser("the code that the page copies, in a browser", () => {
  const MOUNTS = {
    element: ({ imports, usage }) => ({
      "main.js": `${imports}\ndocument.body.innerHTML = ${JSON.stringify(usage)};`,
    }),
    vue: ({ imports, usage }) => ({
      "main.js": `${imports}
        import { createApp } from "vue";
        const setup = () => ({ Icon, ColorStyle, BackgroundStyle, HoverStyle });
        createApp({ components: { OmniIcon }, setup, template: ${JSON.stringify(usage)} }).mount("body");`,
    }),
  };

  it.each(Object.keys(MOUNTS))("sets every input through %s", async (target) => {
    const { app, codeOf } = generate(sampleBytes("starter"), target, 2);
    app.write(MOUNTS[target](codeOf(target)[1]));
    const script = `
      import { configureRuntime, runtime } from "./generated/_runtime/rive";
      configureRuntime({ wasmUrl: "/rive.wasm" });
      const { stateMachineInputs } = runtime.Rive.prototype;
      runtime.Rive.prototype.stateMachineInputs = function (name) {
        return (window.inputs = stateMachineInputs.call(this, name));
      };
      await import("./main.js");`;
    const alias = { vue: "vue/dist/vue.esm-browser.prod.js" };
    const page = await openPage(app, { script: await bundle(app, script, { alias }) });
    const numbers = () => page.evaluate(() => window.inputs?.slice(0, 6).map(({ value }) => value));
    await soon(numbers).toEqual([2, 3, 2, 2, 1, 1]);
    expect(page.noise).toEqual([]);
  });
});
