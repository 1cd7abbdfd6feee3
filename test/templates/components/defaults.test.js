// Packs share one runtime, and must not share their defaults through it.
import { spawnSync } from "node:child_process";
import { expect, it } from "vitest";
import { makeApp } from "../../support/app.js";
import { bundle } from "../../support/browser.js";

const PAGES = {
  react: `
    import { renderToString } from "react-dom/server";
    const page = <core.OmniIconProvider size={20}><core.OmniIcon /><starter.OmniIcon /></core.OmniIconProvider>;
    console.log(renderToString(page));`,
  vue: `
    import { createSSRApp, h } from "vue";
    import { renderToString } from "vue/server-renderer";
    const app = createSSRApp(() => [h(core.OmniIcon), h(starter.OmniIcon)]);
    console.log(await renderToString(app.use(core.omniIconPlugin, { size: 20 })));`,
};

it.each(Object.keys(PAGES))("keeps the defaults of one pack from another in %s", async (target) => {
  const app = makeApp().linkModules();
  app.run("--sample", "--pack", "core", "--pack", "starter", "--target", target);
  const imports = ["core", "starter"].map(
    (name) => `import * as ${name} from "./generated/${name}/${target}";`,
  );
  const options = { jsx: "automatic", platform: "node", packages: "external" };
  app.write({ "page.mjs": await bundle(app, imports.join("") + PAGES[target], options) });
  const { stdout } = spawnSync(process.execPath, ["page.mjs"], { cwd: app.dir, encoding: "utf8" });
  expect(stdout.match(/width:\d+/g)).toEqual(["width:20", "width:48"]);
});
