// What users stored with an earlier release. test/releases holds it as that release wrote it.
import fs from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { packFiles, rivOf } from "../project/config/support.js";
import { buildPack } from "../../fixtures/index.js";
import { bundle, describeBrowser, openPage } from "../../support/browser.js";
import { root } from "../../support/tools.js";
import { typecheck } from "../../support/typescript.js";
import { expectRefusal, packApp } from "./app.js";

const stored = (...parts) => join(root, "test/releases", ...parts);
const OUT = "src/omnifx";

const PROGRAM = `
import { Icon, pack } from "./omnifx/starter/index.js";
import { OmniIcon, OmniIconProvider } from "./omnifx/starter/react.js";
import { configureRuntime, createIcon, type IconOptions } from "./omnifx/starter/web.js";
interface Own extends IconOptions { extra?: string }
const options: Own = { src: "/omnifx_starter.riv", icon: Icon.Home };
configureRuntime({ wasmUrl: "/rive.wasm" });
createIcon(document.createElement("canvas"), options).show(Icon.Menu);
export const wait: number = pack.timing.deaf;
export const view = <OmniIconProvider src={options.src}><OmniIcon icon={Icon.Menu} /></OmniIconProvider>;`;

function appOf(release) {
  const app = packApp({ ...packFiles("starter"), "public/omnifx_starter.riv": rivOf("starter") });
  fs.cpSync(stored(release), app.dir, { recursive: true });
  return app;
}

describe.each([
  ["877d7cc", "starter/runtime"],
  ["e4f6e67", "_runtime-lazy"],
])("the config and output of release %s", (release, oldRuntime) => {
  const oldApp = () => appOf(release);

  it.each([
    ["as they are", () => {}],
    ["without the manifest", (app) => fs.rmSync(app.path(OUT, "starter/.omnifx-manifest.json"))],
  ])("are taken over %s, with no warning and no left-overs", (_, change) => {
    const [app, fresh] = [oldApp(), oldApp()];
    change(app);
    fs.rmSync(fresh.path(OUT), { recursive: true });
    for (const each of [app, fresh])
      expect(each.run("--strict")).toMatchObject({ status: 0, stderr: "" });
    expect(app.snapshot()).toEqual(fresh.snapshot());
    expect(app.has(`${OUT}/${oldRuntime}`)).toBe(false);
  });

  it("serve the same program before and after", () => {
    const app = oldApp().write({ "src/main.tsx": PROGRAM }).linkModules();
    expect(typecheck(app)).toBe("");
    app.run();
    expect(typecheck(app)).toBe("");
  });

  it("stay whole when only a neighbour is generated", () => {
    const app = oldApp().write(packFiles("core", "packs"));
    const before = app.snapshot(OUT);
    expect(app.run("--pack", "core").stderr).toBe("");
    expect(app.snapshot(OUT)).toMatchObject(before);
  });

  it("follow a new pack, its copy too", () => {
    const pack = buildPack({ marker: false });
    const app = oldApp().write({ "assets/omnifx_starter.riv": pack });
    expect(app.run().status).toBe(0);
    expect(fs.readFileSync(app.path("public/omnifx_starter.riv")).equals(pack)).toBe(true);
  });

  it("keep a file that was edited", () => {
    const file = `${OUT}/${oldRuntime}/web/canvas.ts`;
    const app = oldApp();
    expect(app.write({ [file]: `${app.read(file)}// mine\n` }).run().stderr).toMatch(
      /edited, so it is kept/,
    );
    app.run();
    expect(app.read(file)).toContain("// mine");
  });
});

describeBrowser("an output of release e4f6e67 that is not regenerated", () => {
  /** That release called the folder `_runtime` too, in an app without stills. */
  function moveRuntime(app) {
    fs.renameSync(app.path(OUT, "_runtime-lazy"), app.path(OUT, "_runtime"));
    for (const [name, text] of Object.entries(app.snapshot(`${OUT}/starter`)))
      app.write({ [`${OUT}/starter/${name}`]: text.replaceAll("_runtime-lazy", "_runtime") });
  }

  it.each([
    ["TypeScript", {}, () => {}],
    ["JavaScript, in the same folder", { vite: "*" }, moveRuntime],
  ])("compiles and morphs beside a new one whose runtime is %s", async (_, dependencies, move) => {
    const app = appOf("e4f6e67").write({ ...packFiles("core", "packs"), "src/main.tsx": PROGRAM });
    move(app.write({ "package.json": { dependencies } }));
    expect(app.run("--pack", "core").stderr).toBe("");
    expect(typecheck(app.linkModules())).toBe("");
    const script = `
      import * as starter from "./${OUT}/starter/web";
      import * as core from "./${OUT}/core/web";
      core.configureRuntime({ wasmUrl: "/rive.wasm" });
      window.shown = Promise.all(Object.entries({ starter, core }).map(async ([name, web]) => {
        const canvas = document.body.appendChild(document.createElement("canvas"));
        const icon = web.createIcon(canvas, { src: "/" + name + ".riv", icon: 1 });
        await icon.ready;
        const states = [];
        icon.rive.on("statechange", ({ data }) => states.push(...data));
        icon.show(2);
        await icon.settled();
        return states.findLast((state) => state.endsWith("_open"));
      }));`;
    const routes = { "/starter.riv": rivOf("starter"), "/core.riv": rivOf("core") };
    const page = await openPage(app, { script: await bundle(app, script), routes });
    expect(await page.evaluate(() => window.shown)).toEqual(["menu_open", "menu_open"]);
    expect([page.noise, page.outside]).toEqual([[], []]);
  });
});

it.each(["web/icons.ts.hbs", "web/canvas.ts", "web/attach.ts", "react/icons.tsx.hbs"])(
  "an override of %s that was copied from release e4f6e67 keeps working",
  async (name) => {
    const text = fs.readFileSync(stored("e4f6e67-templates", name));
    const app = appOf("e4f6e67").write({ [`tpl/${name}`]: text, "src/main.tsx": PROGRAM });
    expect(app.run("--templates", "tpl")).toMatchObject({ status: 0, stderr: "" });
    // Its imports lead somewhere only in the output.
    fs.rmSync(app.path("tpl"), { recursive: true });
    expect(typecheck(app.linkModules())).toBe("");
    // The compiler does not check our part of the runtime, but a bundler finds a missing export.
    const script = await bundle(app, 'import "./src/main.tsx";', { packages: "external" });
    expect(script).toContain("starter/runtime/web/canvas.ts");
  },
);

describe("an override that was copied from release 877d7cc", () => {
  const overriding = (name) =>
    packApp({ [`tpl/${name}`]: fs.readFileSync(stored("877d7cc-templates", name)) }).linkModules();

  it("keeps working where the runtime still has what it uses", () => {
    const app = overriding("web/icons.ts.hbs");
    expect(app.generate("--templates", "tpl").warnings).toEqual([]);
    expect(typecheck(app)).toBe("");
  });

  it("is refused by name where it does not", () => {
    expectRefusal(
      overriding("react/icons.tsx.hbs").attempt("--templates", "tpl", "--target", "react"),
      /tpl\/react\/icons\.tsx\.hbs: It uses "Provider" from .*does not export/,
    );
  });
});
