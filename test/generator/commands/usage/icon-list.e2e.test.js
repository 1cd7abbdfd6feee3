import { expect, it } from "vitest";
import { makeApp } from "../../../support/app.js";
import { generatedApp, usage, usesIn } from "./app.js";

const IMPORTS = `import { Icon, type IconName } from "./generated/starter/index.js";
import { createIcon } from "./generated/starter/web.js";
import { OmniIcon } from "./generated/starter/react.js";\n`;

it("prints the list that the whole app needs, and keeps working under that list", () => {
  const config = { packs: ["starter"], sample: true, out: "src/generated", target: "react" };
  const app = makeApp({
    "package.json": {},
    "omnifx.config.json": config,
    "src/a.tsx": `${IMPORTS}
      const icon = open ? Icon.Close : Icon.Menu, name = open ? "Close" : "Menu";
      export const all = () => [<OmniIcon icon={icon} />, <OmniIcon icon={name} />, <OmniIcon {...{ size: 1 }} />];`,
    "src/empty.ts": "",
  });
  app.run();
  expect(app.run("usage", "src/empty.ts").stdout).toContain('\n    "icons": ["Menu", "Close"]\n');

  app.write({ "omnifx.config.json": { ...config, icons: ["Menu", "Close"] } }).run();
  app.write({
    "src/b.tsx": `${IMPORTS} Icon.Heart; <OmniIcon icon={4} />; const a: IconName = "Home"; <OmniIcon icon="Rocket" />;`,
  });
  const { packs, dynamic, against } = usage(app, "--pack", "studio", "--sample");
  expect(dynamic).toEqual([]);
  expect(packs).toMatchObject([
    { icons: ["Home", "Menu", "Close", "Add", "Heart"], missingIcons: ["Home", "Add", "Heart"] },
  ]);
  expect(against.breaks.map(({ name }) => name)).not.toContain("Heart");
});

it("counts a constant that is assigned to a Rive input once, and not as a bare number", () => {
  const code = `${IMPORTS} import { useStateMachineInput } from "@rive-app/react-canvas";
    export const use = (rive) => (useStateMachineInput(rive, "M", "IconIndex").value = Icon.Menu);`;
  const { uses, packs } = usage(generatedApp({ "src/a.ts": code }));
  expect(uses).toMatchObject([{ name: "Menu", form: "constant" }]);
  expect(packs).toMatchObject([{ icons: ["Menu"] }]);
});

it("offers no list that could lack an icon", () => {
  const app = generatedApp({ "src/a.ts": `${IMPORTS} Icon.Menu;` }, "--target", "react,element");
  const reasons = [
    [
      "src/b.tsx",
      `${IMPORTS} (name: IconName) => <OmniIcon icon={name} />`,
      "is chosen at run time, at src/b.tsx:4",
    ],
    [
      "src/b.tsx",
      `${IMPORTS} (props) => <OmniIcon icon="Menu" {...props} />`,
      "may be chosen at run time",
    ],
    ["src/b.tsx", `document.getElementById("a").icon = saved`, "is chosen at run time"],
    ["src/b.tsx", `page.innerHTML = '<omni-icon icon="' + saved + '">'`, "is chosen at run time"],
    ["post.mdx", '<OmniIcon icon="Add" />', "Code in MDX"],
  ];
  for (const [file, text, reason] of reasons) {
    const [pack] = usage(app.write({ "src/b.tsx": "", [file]: text })).packs;
    expect([pack.icons, pack.whyNoIcons]).toEqual([undefined, expect.stringContaining(reason)]);
  }
});

it("reads Svelte, Astro and Angular templates", () => {
  const OMNI = 'import { OmniIcon } from "./generated/starter/react.js";';
  const ANGULAR = 'import { Icon } from "./generated/starter/index.js";';
  const app = generatedApp(
    {
      "src/A.svelte": `<script>${OMNI}</script><OmniIcon label={\`\${name}'s menu\`} icon="Close" />
        <OmniIcon on:click={() => /[}']/.test(a)} icon="Add" color="var(--brand)" />`,
      "src/b.astro": `---\n${OMNI}\n---\n<OmniIcon icon="Home" />{on && <OmniIcon icon="Heart" />}
        <script>import { Icon } from "./generated/starter/index.js"; Icon.Add;</script>`,
      "src/inline.ts": `${ANGULAR}
        @Component({ template: \`<omnifx-icon [icon]="open ? Icon.Close : Icon.Menu" color="Blue" />\` })
        class Inline { protected readonly Icon = Icon; }`,
      "src/outer.ts": `${ANGULAR}
        @Component({ templateUrl: "./outer.html" })
        export default class Outer { readonly icons = Icon; }`,
      "src/outer.html": `@if (a > b) { <omnifx-icon #one icon="Download" (click)="one.show('Checkmark')" /> }
        <omnifx-icon [icon]="icons.Home" /><omnifx-icon [icon]="saved | async" />`,
      "src/button.tsx": `import type { IconName } from "./generated/starter/index.js";
        export const Button = (props: { kind: IconName }) => null;`,
      "src/kit.ts": 'export * from "./button";',
      "src/page.tsx": 'import { Button } from "./kit"; <Button kind="Heart" />;',
    },
    "--target",
    "react",
  );
  const report = usage(app);
  const files = ["A.svelte", "b.astro", "inline.ts", "outer.html", "page.tsx"];
  expect(files.map((file) => usesIn(report, `src/${file}`))).toEqual([
    "Icon.Close Icon.Add",
    "Icon.Home Icon.Heart Icon.Add",
    "Icon.Close Icon.Menu ColorStyle.Blue",
    "Icon.Download Icon.Checkmark Icon.Home",
    "Icon.Heart",
  ]);
  expect(report.dynamic).toMatchObject([{ file: "src/outer.html", line: 2 }]);
  expect(report.warnings).toEqual([]);
});
