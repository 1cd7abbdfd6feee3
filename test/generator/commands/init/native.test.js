// Native snippets are not compiled here. Each name in one must be in the generated code.
import { expect, it } from "vitest";
import { init } from "../../../../generator/commands/init/index.js";
import { packFiles } from "../../project/config/support.js";
import { everything } from "../../../fixtures/index.js";
import { makeApp } from "../../../support/app.js";

async function snippetOf(target, files) {
  const app = makeApp(files);
  const { snippet, outputs } = await init(app.dir, { target, js: false, out: "lib/omnifx" });
  expect(snippet.target).toBe(target);
  const [{ directory, files: names }] = outputs;
  const own = names.filter((name) => name.includes(target) || name === "index.ts");
  const generated = own.map((name) => app.read(`${directory}/${name}`)).join();
  const code = snippet.code.replace(/(["']).*?\1/g, "");
  for (const [name] of code.matchAll(/\b(?:[A-Z]|load)\w+/g)) {
    if (!/^(First|GetComponent$)/.test(name)) expect(generated).toContain(name);
  }
  for (const [, path] of snippet.code.matchAll(/["']([^"']+\.dart|\.[^"']+\.riv)["']/g)) {
    expect(app.has(`${snippet.folder}/${path}`), path).toBe(true);
  }
  return snippet.code;
}

it.each([
  [
    "flutter",
    "OmniIcon(CoreIcon.home, color: CoreColorStyle.dark, src: 'assets/omnifx_core.riv')",
    "loadHeroFile(",
  ],
  ["swift", 'OmniFXCore.OmniIcon(.home, label: "Home", color: .dark)', "OmniFXHero.loadFile("],
  ["kotlin", "icons.show(Icon.HOME)", "import omnifx.hero.*"],
  ["unity", "Icons.Show(Icon.Home)", "using OmniFX.Hero;"],
  [
    "react-native",
    'require("../assets/omnifx_core.riv")} icon={Icon.Home} color={ColorStyle.Dark}',
    "<RiveGraphic",
  ],
])("spells names as the %s target does", async (target, ofPack, ofFile) => {
  expect(await snippetOf(target, packFiles("core"))).toContain(ofPack);
  expect(await snippetOf(target, { "assets/hero.riv": everything() })).toContain(ofFile);
});
