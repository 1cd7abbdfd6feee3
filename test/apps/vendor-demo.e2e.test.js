// The setup of OMNI-FX's own demo: JavaScript, Vite 5, react-canvas 4.23.4, and Rive code of its own.
import fs from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { packFiles } from "../generator/project/config/support.js";
import { complaints, describeTools } from "../templates/components/site.js";
import { run } from "../install/support.js";
import { visit } from "../support/browser.js";
import { describeShared, realStarter, root } from "../support/tools.js";
import { installWithPnpm, scaffold } from "./scaffold.js";
import { serveBuild, startServer } from "./serving.js";

const MAIN = `
import { useRive } from "@rive-app/react-canvas";
import { useState } from "react";
import { createRoot } from "react-dom/client";
import pack from "./assets/omnifx_starter.riv?url";
import { ColorStyle, Icon, iconName } from "./omnifx/starter";
import { OmniIcon } from "./omnifx/starter/react";

function App() {
  const { rive, RiveComponent } = useRive({ src: pack, stateMachines: "StateMachine", autoplay: true });
  const [icon, setIcon] = useState(Icon.Home);
  const [shown, setShown] = useState();
  return (
    <>
      <RiveComponent style={{ width: 50, height: 50 }} />
      <button onClick={() => setIcon(Icon.Menu)}>
        <OmniIcon icon={icon} color={ColorStyle.Blue} onMorphEnd={setShown} />
      </button>
      <output>{rive && shown && iconName(shown)}</output>
    </>
  );
}
createRoot(document.querySelector("main")).render(<App />);`;

function demo(from, prepare) {
  const dependencies = {
    "@rive-app/react-canvas": "^4.23.4",
    react: "*",
    "react-dom": "*",
    vite: "*",
  };
  const app = scaffold("vendor-demo", {
    "package.json": { dependencies },
    "vite.config.mjs":
      'import react from "@vitejs/plugin-react"; export default { base: "/base/", plugins: [react()] };',
    "index.html":
      '<!doctype html><link rel="icon" href="data:,"><main></main><script type="module" src="/src/main.jsx"></script>',
    "src/main.jsx": MAIN,
    ...packFiles("starter", "src/assets", from),
  });
  prepare?.(app);
  run(app, ".", "omnifx-codegen", "init");
  return app;
}

async function expectMorph(url, noise = []) {
  const page = await visit(url);
  const picture = () => page.locator("[data-icon]").screenshot();
  await page.getByText("Home").waitFor();
  const home = await picture();
  await page.getByRole("button").click();
  await page.getByText("Menu").waitFor();
  expect((await picture()).equals(home)).toBe(false);
  expect(complaints(page).filter((text) => !noise.some((each) => each.test(text)))).toEqual([]);
}

function built(app) {
  run(app, ".", "vite", "build");
  return serveBuild(app, "dist");
}

describeTools("vendor-demo", "An app like the vendor's demo", () => {
  it("morphs in development", async () => {
    await expectMorph(
      await startServer(demo(), (port) => ["vite", "--port", port, "--host", "127.0.0.1"]),
    );
  });

  describeShared("with the real Starter pack", () => {
    it("morphs in a production build", async () => expectMorph(await built(demo(realStarter))));
  });

  // None of these installs runs the app's postinstall.
  it("keeps the WebAssembly matched after pnpm has upgraded Rive", async () => {
    const app = demo(undefined, (each) => installWithPnpm(each, "@rive-app/react-canvas@4.23.4"));
    installWithPnpm(app, "@rive-app/react-canvas@4.39.0");
    await expectMorph(await built(app), [/`stateMachines` parameter is deprecated/]);
  });

  it("keeps it matched after npm has put a newer runtime beside the React package's own", async () => {
    const app = demo();
    const canvas = app.path("node_modules/@rive-app/canvas");
    const nested = app.path("node_modules/@rive-app/react-canvas/node_modules/@rive-app/canvas");
    fs.mkdirSync(join(nested, ".."), { recursive: true });
    fs.renameSync(canvas, nested);
    fs.cpSync(join(root, "node_modules/@rive-app/canvas"), canvas, { recursive: true });
    // Until the next run, the app's own Rive is another copy than ours, and goes to its CDN.
    app.write({
      "src/main.jsx": MAIN.replace("rive && shown", "shown").replace(/<RiveComponent.*/, ""),
    });
    await expectMorph(await built(app));

    run(app.write({ "src/main.jsx": MAIN }), ".", "omnifx-codegen");
    await expectMorph(await built(app));
  });
});
