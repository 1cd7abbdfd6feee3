import { relative, resolve } from "node:path";
import type { Plugin } from "esbuild";

/** Too large to bundle, and loaded only by the runs that need them. */
const EXTERNAL = /^(ts-morph|prettier|handlebars|@rive-app\/canvas-advanced)$/;

export const externals: Plugin = {
  name: "externals",
  setup: (bundler) =>
    bundler.onResolve({ filter: EXTERNAL }, ({ path }) => ({ path, external: true })),
};

/** What markdown-it sets up as it loads, though a NAMING.md seldom or never needs it. */
const STAND_INS: Readonly<Record<string, string>> = {
  entities:
    'export const decodeHTMLStrict = (text) => requireChunk("./entities.cjs").decodeHTMLStrict(text);',
  // These serve the `linkify` option, which is off, and the link methods, which we replace.
  "linkify-it": "export class LinkifyIt {}",
  mdurl: "export let parse, encode, decode, format;",
  "punycode.js": "export default {};",
};

export const leanMarkdown: Plugin = {
  name: "lean-markdown",
  setup(bundler) {
    const namespace = "stand-in";
    bundler.onResolve({ filter: /^(entities|linkify-it|mdurl|punycode\.js)$/ }, ({ path }) => ({
      path,
      namespace,
    }));
    bundler.onLoad({ filter: /./, namespace }, ({ path }) => ({ contents: STAND_INS[path] ?? "" }));
  },
};

/**
 * esbuild makes a chunk for each set of entries that share a module, which would scatter the code
 * that every run needs over a dozen files. If every entry imports all of it, it stays in one.
 */
export const oneCoreChunk: Plugin = {
  name: "one-core-chunk",
  setup(bundler) {
    const namespace = "with-core";
    const core = JSON.stringify(resolve("generator/commands/generate/run.ts"));
    bundler.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) =>
      kind === "dynamic-import" || kind === "entry-point"
        ? { path: relative(".", resolve(resolveDir, path)), namespace }
        : undefined,
    );
    bundler.onLoad({ filter: /./, namespace }, ({ path }) => ({
      contents: `import ${core}; export * from ${JSON.stringify(resolve(path))};`,
      resolveDir: ".",
    }));
  },
};
