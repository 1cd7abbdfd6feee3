// What the compiler says of the common mistakes.
import { beforeAll, expect, it } from "vitest";
import { makeApp } from "../../support/app.js";
import { sampleBytes } from "../../support/runtime.js";
import { COMPILERS, hasCompiler, typecheck } from "../../support/typescript.js";
import { describeWith } from "../../support/tools.js";

const NAMES = /"Menu" \| "Heart"|"Heart" \| "Menu"/;

/** Each line of code, and what its error must say. */
const MISTAKES = [
  ['<OmniIcon icon="Rocket" />', NAMES],
  ["<OmniIcon icon={9} />", NAMES],
  ["<OmniIcon icon={ColorStyle.Red} />", NAMES],
  ["<OmniIcon icon={Icon.Rocket} />", /Property 'Rocket' does not exist/],
  ['<OmniIcon icon="Heart" color="Bleu" />', /"Bleu".*"(Blue|Red)"/],
  ["<OmniIcon width={24} />", /Property 'width' does not exist/],
  ['createIcon(element, { icon: "Rocket" })', NAMES],
  ['createIcon(element).show("Rocket")', NAMES],
  ['createIcon(element, { colour: "Red" })', /Did you mean to write 'color'/],
];

const OF_SVG = ['src="/pack.riv"', 'load="idle"', "rive={{}}", "lazy", "onLoad={() => {}}"].map(
  (prop) => [`<OmniIcon ${prop} />`, /OnlyForTheRiveRenderer/],
);
const OF_RIVE = [['<OmniIcon color="#e11d48" />', /"(Blue|Red)"/]];

const RIGHT_IN_SVG = `
<OmniIcon icon="Heart" color="#e11d48" className="a" size="1em" onClick={() => {}} />;
<OmniIcon icon={Icon.Heart} color="var(--brand)" />;
<OmniIcon color="rebeccapurple" />;
<OmniIcon color="oklch(60% 0.2 20)" />;
<OmniIcon color={ColorStyle.Red} />;`;

for (const [renderer, mistakes, element, right] of [
  ["rive", [...MISTAKES, ...OF_RIVE], "HTMLCanvasElement", ""],
  ["svg", [...MISTAKES, ...OF_SVG], "SVGSVGElement", RIGHT_IN_SVG],
]) {
  const versions = Object.keys(COMPILERS);
  describeWith(
    "test/toolchains/typescript",
    versions.every(hasCompiler),
    `With ${renderer}`,
    () => {
      let app;
      beforeAll(() => {
        app = makeApp({ "omnifx_starter.riv": sampleBytes("starter") }).linkModules();
        const flags = ["--icons", "Menu,Heart", "--target", "react", "--bundle", "--stills"];
        expect(app.run("--pack", "starter", "--renderer", renderer, ...flags).status).toBe(0);
        app.write({
          "use.tsx": `${mistakes.map(([code]) => `${code};\n`).join("")}${right}
          import { ColorStyle, Icon } from "./generated/starter";
          import { OmniIcon } from "./generated/starter/react";
          import { createIcon } from "./generated/starter/web";
          declare const element: ${element};`,
        });
      });

      it.each(versions)("TypeScript %s lists the names, and prints no internals", (version) => {
        const output = typecheck(app, { version });
        const errors = output.split(/^(?=\S)/m);
        expect(errors).toEqual(
          mistakes.map(([, text], at) =>
            expect.stringMatching(new RegExp(`^use\\.tsx\\(${at + 1},[^]*(${text.source})`)),
          ),
        );
        expect(output).not.toMatch(/fingerprint|fileName|openings|artboard/);
      });
    },
  );
}
