// What users stored with an earlier release. test/releases holds it as that release wrote it.
import fs from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { packFiles, rivOf } from "../config/support.js";
import { buildPack } from "../fixtures/index.js";
import { root } from "../support/tools.js";
import { typecheck } from "../support/typescript.js";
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

function oldApp(release = "877d7cc") {
  const app = packApp({ ...packFiles("starter"), "public/omnifx_starter.riv": rivOf("starter") });
  fs.cpSync(stored(release), app.dir, { recursive: true });
  return app;
}

describe("the config and output of release 877d7cc", () => {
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
    expect(app.has(`${OUT}/starter/runtime`)).toBe(false);
  });

  it("serve the same program before and after", () => {
    const app = oldApp().write({ "src/main.tsx": PROGRAM }).linkModules();
    expect(typecheck(app)).toBe("");
    app.run();
    expect(typecheck(app)).toBe("");
  });

  it("stay whole when only a neighbour is generated", () => {
    const app = oldApp().write(packFiles("core", "packs"));
    const before = app.snapshot(`${OUT}/starter`);
    expect(app.run("--pack", "core").stderr).toBe("");
    expect(app.snapshot(`${OUT}/starter`)).toEqual(before);
  });

  it("follow a new pack, its copy too", () => {
    const pack = buildPack({ marker: false });
    const app = oldApp().write({ "assets/omnifx_starter.riv": pack });
    expect(app.run().status).toBe(0);
    expect(fs.readFileSync(app.path("public/omnifx_starter.riv")).equals(pack)).toBe(true);
  });

  it("keep a file that was edited", () => {
    const file = `${OUT}/starter/runtime/web/canvas.ts`;
    const app = oldApp();
    expect(app.write({ [file]: `${app.read(file)}// mine\n` }).run().stderr).toMatch(
      /edited, so it is kept/,
    );
    app.run();
    expect(app.read(file)).toContain("// mine");
  });
});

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
