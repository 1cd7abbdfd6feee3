// No Dart compiler can be installed from npm or Debian, so the output is parsed by Dart's own
// formatter. Its WebAssembly needs a newer engine than Node 20 has, and so runs in Chromium.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { openPage } from "../../support/browser.js";
import { chromiumPath } from "../../support/chromium.js";
import { describeWith, toolchain } from "../../support/tools.js";
import { docExamples, generateCorpus, sourcesOf } from "./corpus.js";

const parser = join(toolchain("native"), "node_modules/@wasm-fmt/dart_fmt");

/** The parser's complaint for each source that has one. */
async function parse(app, sources) {
  const routes = {
    "/parser.js": readFileSync(join(parser, "dart_fmt.mjs")),
    "/parser.wasm": readFileSync(join(parser, "dart_fmt.wasm")),
  };
  const page = await openPage(app, { script: "", routes });
  await page.evaluate(`(async () => {
    const { formatWrapper, initSync } = await import("/parser.js");
    const dart = initSync(await WebAssembly.compileStreaming(fetch("/parser.wasm")));
    window.format = (name, text) => formatWrapper(dart, text, name);
  })()`);
  const complaints = await page.evaluate(
    (all) =>
      all.flatMap(([name, text]) => {
        try {
          window.format(name, text);
          return [];
        } catch (error) {
          return [[name, String(error)]];
        }
      }),
    Object.entries(sources),
  );
  return Object.fromEntries(complaints);
}

const duplicates = (names) => names.filter((name, at) => names.indexOf(name) !== at);
const capture = (text, pattern) => Array.from(text.matchAll(pattern), ([, name]) => name);

describeWith("Chromium and the Dart parser", chromiumPath && existsSync(parser), "Dart", () => {
  let app;
  let sources;

  beforeAll(() => {
    app = generateCorpus("flutter", { namespace: "com.acme" });
    sources = Object.fromEntries(sourcesOf(app, ".dart").map((name) => [name, app.read(name)]));
  });

  it("parses every file, with a parser that refuses bad code", async () => {
    const bad = { "keyword.dart": "enum A { class }", "letter.dart": "enum A { café }" };
    const {
      "keyword.dart": keyword,
      "letter.dart": letter,
      ...others
    } = await parse(app, { ...sources, ...docExamples("dart", "dart"), ...bad });
    expect(others).toEqual({});
    expect([keyword, letter]).toEqual([expect.any(String), expect.any(String)]);
  });

  it("declares no type twice in a library, and none privately", () => {
    for (const name of Object.keys(sources).filter((each) => !each.includes("/src/"))) {
      const parts = capture(sources[name], /^export '(.*)';/gm);
      const code = parts.map((part) => app.read(join(name, "..", part))).join("\n");
      const types = capture(code, /^(?:\w+ )*(?:class|enum) (\w+)/gm);
      expect(duplicates(types), name).toEqual([]);
      expect(
        types.filter((type) => /^_(?!(Phase|Player|Lease|Port)$)/.test(type)),
        name,
      ).toEqual([]);
    }
  });

  it("declares no member twice, and none that hides an inherited one or a type", () => {
    const member =
      /^ {2}(?:\S+ get |late final \S+ |final \S+ |void |(?=\w+\(.*\)[,;]$))([a-z]\w*)/gm;
    const inherited = [
      "hashCode",
      "runtimeType",
      "toString",
      "noSuchMethod",
      "double",
      "bool",
      "rive",
    ];
    for (const [name, text] of Object.entries(sources).filter(([each]) =>
      /bindings|values/.test(each),
    )) {
      for (const body of text.split(/^}/m)) {
        const ofEnum = /^enum /m.test(body) ? ["index", "values"] : [];
        const ofArtboard = / extends \w+Artboard/.test(body)
          ? ["controller", "dispose", "bind"]
          : [];
        expect(
          duplicates([...capture(body, member), ...inherited, ...ofEnum, ...ofArtboard]),
          name,
        ).toEqual([]);
      }
    }
  });

  it("starts the names of types with the pack's, after --namespace", () => {
    expect(sources["generated/starter/flutter/src/values.dart"]).toMatch(
      /^enum StarterIcon {\n.*\n {2}home\(1\),/m,
    );
    expect(sources["spaced/core/flutter/src/values.dart"]).toContain("enum AcmeCoreIcon {");
  });
});
