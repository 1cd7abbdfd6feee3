// The SVG renderer in React Native: drawn through react-native-web, and checked on a stand-in for a device.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeAll, expect, it, vi } from "vitest";
import { makeApp } from "../../support/app.js";
import { bundle, openPage } from "../../support/browser.js";
import { chromiumPath } from "../../support/chromium.js";
import { sampleBytes } from "../../support/runtime.js";
import { describeWith, toolchain } from "../../support/tools.js";
import { typecheck } from "../../support/typescript.js";
import { appCode, docExamples, expectRefusals, generate } from "./corpus.js";
import { present, setUp } from "./react-native-app.js";

const packages = toolchain("expo");
const hasWeb = chromiumPath && existsSync(join(packages, "node_modules/react-native-web"));

const PAGE = `
  import { createRef, StrictMode } from "react";
  import { flushSync } from "react-dom";
  import { createRoot } from "react-dom/client";
  import { Pressable } from "react-native";
  import { OmniIcon } from "./generated/starter/react-native";
  import { createIcon } from "./generated/starter/web";

  const root = createRoot(document.querySelector("#app"));
  Object.assign(window, { createIcon, ref: createRef(), ended: [], complaints: [], presses: 0, requests: 0 });
  console.error = console.warn = (...parts) => complaints.push(parts.join(" "));
  const request = requestAnimationFrame;
  window.requestAnimationFrame = (callback) => (requests++, request(callback));
  window.nextFrame = () => new Promise(request);
  window.outlines = () => Array.from(document.querySelectorAll("#app path"), (path) => path.getAttribute("d")).join();
  window.render = (props) => flushSync(() => root.render(
    <StrictMode>
      <Pressable onPress={() => presses++}>
        {props && <OmniIcon ref={ref} size={96} testID="icon" onMorphEnd={(icon) => ended.push(icon)} {...props} />}
      </Pressable>
    </StrictMode>,
  ));`;

describeWith("Chromium and react-native-web", hasWeb, "React Native's SVG icon", () => {
  let app;
  let script;

  beforeAll(async () => {
    app = makeApp({ "package.json": { dependencies: { "react-native": "*" } } });
    const flags = ["--renderer", "svg", "--target", "react-native,web"];
    generate(app.linkModules(packages), "--sample", "--pack", "starter", ...flags);
    script = await bundle(app, PAGE, {
      jsx: "automatic",
      absWorkingDir: app.dir,
      alias: { "react-native": "react-native-web" },
      resolveExtensions: [".web.js", ".tsx", ".ts", ".js"],
      define: { __DEV__: "true", global: "globalThis" },
    });
  });

  async function open(context) {
    const body = '<div id="app"></div><svg id="web" width="96" height="96" display="block"></svg>';
    const page = await openPage(app, { script, body, context });
    await page.waitForFunction("window.render");
    return page;
  }

  it("draws the pixels of the web's icon, in each style", async () => {
    const page = await open();
    const pictures = new Set();
    for (const look of [
      { icon: "Home" },
      { icon: "Heart", color: "#e11d48" },
      { icon: "Menu", color: "Blue", background: 2, gradient: true },
      { icon: "Add", color: "teal", gradient: true, disabled: true },
    ]) {
      await page.evaluate((props) => {
        window.render();
        window.render(props);
        window.webIcon?.destroy();
        window.webIcon = window.createIcon(document.querySelector("#web"), props);
      }, look);
      const [own, web] = [
        await page.getByTestId("icon").screenshot(),
        await page.locator("#web").screenshot(),
      ];
      expect(own.equals(web), JSON.stringify(look)).toBe(true);
      pictures.add(own.toString("base64"));
    }
    expect(pictures.size).toBe(4);
    expect(await page.evaluate("complaints")).toEqual([]);
  });

  it("morphs to the last icon asked for, and then asks for no frames", async () => {
    const page = await open();
    const result = await page.evaluate(`(async () => {
      render({ icon: "Heart" });
      const heart = outlines();
      render();
      render({ icon: "Home" });
      await nextFrame();
      render({ icon: "Menu" });
      const seen = new Set();
      for (let frame = 0; frame < 5 || ref.current.morphing; frame++) {
        if (frame === 4) ref.current.show("Heart");
        await nextFrame();
        seen.add(outlines());
      }
      for (let frame = 0; frame < 30; frame++) await nextFrame();
      render({ icon: "Menu" });
      requests = 0;
      for (let frame = 0; frame < 10; frame++) await nextFrame();
      return { moved: seen.size > 5, isHeart: outlines() === heart, ended, requests, complaints };
    })()`);
    expect(result).toEqual({
      moved: true,
      isHeart: true,
      ended: [1, 7],
      requests: 0,
      complaints: [],
    });
  });

  it("swaps at once under reduced motion", async () => {
    const page = await open({ reducedMotion: "reduce" });
    const result = await page.evaluate(`(async () => {
      render({ icon: "Menu" });
      const menu = outlines();
      render();
      render({ icon: "Home" });
      await nextFrame();
      requests = 0;
      render({ icon: "Menu" });
      const { morphing } = ref.current;
      await new Promise((done) => setTimeout(done, 50));
      return { morphing, isMenu: outlines() === menu, requests, ended };
    })()`);
    expect(result).toEqual({ morphing: false, isMenu: true, requests: 0, ended: [1, 2] });
  });

  it("has a name only with a label, and leaves a press to its button", async () => {
    const page = await open();
    await page.evaluate('render({ icon: "Home" })');
    expect(await page.getByTestId("icon").getAttribute("aria-hidden")).toBe("true");
    await page.evaluate('render({ icon: "Home", label: "Start" })');
    await page.getByRole("img", { name: "Start" }).click();
    expect(await page.evaluate("presses")).toBe(1);
  });

  it("fits the real packages' types, and refuses what only Rive has", () => {
    const { wrong } = appCode("SvgApp.tsx.txt");
    const own = makeApp({ "App.tsx": wrong, ...docExamples("tsx", "tsx", "svg") });
    const flags = ["--renderer", "svg", "--target", "react-native"];
    generate(own.linkModules(packages), "--sample", "--pack", "starter", ...flags);
    const output = typecheck(own, { lib: ["es2022"], customConditions: ["react-native"] });
    expect(output.match(/^(?!App\.tsx| ).+/gm)).toBeNull();
    expectRefusals(wrong, { output }, /^App\.tsx\((\d+),/gm);
  });
});

describeWith("React Native", present, "React Native's SVG icon on a device", () => {
  afterEach(() => vi.unstubAllGlobals());

  it("gives only colours that React Native can parse, while they blend too", async () => {
    const app = await setUp(
      "react-native-svg",
      sampleBytes("starter"),
      "--pack",
      "--renderer",
      "svg",
    );
    const paints = ({ props, children }) => [
      ...[props.fill, props.stroke, props.stopColor].filter(
        (each) => each && !/^(none|url)/.test(each),
      ),
      ...(children ?? []).flatMap(paints),
    ];
    const seen = new Set();
    let now = 0;
    // Each change comes in the middle of the last one's blend.
    for (const color of [undefined, "rgb(0, 0, 255)", "tomato", "Blue", "#0f08"]) {
      await app.render([app.OmniIcon, { icon: "Home", color, gradient: color !== "tomato" }]);
      for (let frame = 0; frame < 3; frame++) {
        await app.React.act(async () => app.tick((now += 16)));
        for (const paint of paints(app.root().toJSON())) seen.add(paint);
      }
    }
    expect([...seen].filter((paint) => paint.startsWith("rgba")).length).toBeGreaterThan(3);
    expect([...seen].filter((paint) => app.processColor(paint) === undefined)).toEqual([]);
    await app.render();
    app.tick(now);
    expect(app.frames.size).toBe(0);
  });
});
