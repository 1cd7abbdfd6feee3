import { expect, it } from "vitest";
import { makeApp } from "../../../support/app.js";
import { lint } from "./app.js";

const TOO_DEEP = `x = ${"[".repeat(5000)}${"]".repeat(5000)}`;

it("warns that it checked nothing, names the languages, and fails under --strict", () => {
  const { app, unread, warnings } = lint({
    "package.json": { dependencies: { "@rive-app/canvas": "*", "google-drive": "*" } },
    "lib/main.dart": "RiveAnimation.asset('assets/shop.riv');",
    "ios/App.swift": "import SwiftUI",
  });
  expect(unread).toEqual([{ language: "Dart", files: ["lib/main.dart"] }]);
  expect(warnings.map(({ cause }) => cause)).toEqual([
    "This file mentions Rive, but lint does not read Dart.",
    expect.stringMatching(
      /^No name was checked\. .*other\.riv, @rive-app\/canvas\. .*Swift, Dart were not read\.$/,
    ),
  ]);
  expect(app.run("lint", "--strict").status).toBe(1);
});

it("says so in a folder that has nothing of Rive's, and compiles none of its files", () => {
  const { status, stderr } = makeApp({ "drive.js": `arrive(River); ${TOO_DEEP}` }).run("lint");
  expect([status, stderr]).toEqual([
    0,
    expect.stringMatching(/^warning: .*No Rive file, package or code[^\n]*\n$/),
  ]);
});

it("passes over files that nest too deeply, and checks the others", () => {
  const player = 'new Rive({ src: "/shop.riv", artboard: "Nope" });';
  const { warnings } = lint({
    "a.js": `${player} ${TOO_DEEP}`,
    // The parser reads a chain of calls in a loop, so only the compiler would overflow its stack.
    "b.html": `<script>${player}</script><script>x${".y()".repeat(5000)}</script>`,
    "c.js": `${player} // ✗ Nope`,
  });
  expect(warnings.map(({ file, cause }) => `${file}: ${cause}`)).toEqual([
    "a.js: It was not searched. Its code nests too deeply.",
    "b.html: It was not searched. Its code nests too deeply.",
  ]);
});

it("lists what it left unchecked, with the reason for each", () => {
  const { stdout, stderr } = lint({
    "a.js": `new Rive({ src: "https://example.com/a.riv", artboard: "A" });
new Rive({ src: "/shop.riv", artboard: saved });
new Rive({ src: url, artboard: "B" });
new Rive({ src: "/banner.riv" });
given.stateMachineInputs("C");`,
  }).app.run("lint", "--unchecked");
  expect(stdout).toBe(`a.js:1:56: unchecked: "A". The file is on another host.
a.js:2:40: unchecked: The name is chosen at run time.
a.js:3:32: unchecked: "B". The file is chosen at run time.
a.js:4:17: unchecked: "/banner.riv". The file "/banner.riv" is not in the app.
a.js:5:26: unchecked: "C". The Rive instance cannot be traced to its file.
0 names are wrong, 0 right and 5 unchecked.
`);
  expect(stderr).toMatch(
    /a\.js:4: The file "\/banner\.riv".*\n.*No name was checked\. The file is on another host/,
  );
});

it("lets a comment suppress a finding", () => {
  const { suppressed } = lint({
    "a.js": `
      // omnifx-lint-disable-next-line -- the next export has it
      new Rive({ src: "/shop.riv", artboard: "A" });
      new Rive({ src: "/shop.riv", artboard: "B" }); // ✗ B
      new Rive({ src: "/shop.riv", artboard: "C" }); /* omnifx-lint-disable-line */
      const D = "D"; // omnifx-lint-disable-line
      new Rive({ src: "/shop.riv", artboard: D });`,
    "b.html": `
      <!-- omnifx-lint-disable-next-line -->
      <canvas riv="shop"
        artboard="E">
        <riv-player name="F"></riv-player>
      </canvas>
      <canvas riv="shop" artboard="G"></canvas> <!-- ✗ G -->`,
    "c.js": `// omnifx-lint-disable\n\nnew Rive({ src: "/sohp.riv" });`,
  });
  expect(suppressed.map(({ name }) => name)).toEqual(["A", "C", "D", "E", "/sohp.riv"]);
});

it("warns of markup that it cannot read, and reads the sloppy kind", () => {
  const { warnings } = lint({
    "a.vue": '<template lang="pug">Player(src="/shop.riv")</template>',
    "b.html": `<!doctype html><a href=/a/b?c&d;>R&D < {</p></div><p>
      <canvas riv=shop artboard="Q&amp;A"> <!-- ✗ Q&A -->`,
  });
  expect(warnings).toMatchObject([{ file: "a.vue", cause: expect.stringContaining("not HTML") }]);
});
