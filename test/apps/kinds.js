// Each kind of app: how it is made, how it is served under /base/, and a page that uses the output.
import fs from "node:fs";

const HOST = ["--host", "127.0.0.1"];

/** Every page shows init's own snippet, and calls the plain web API without a URL. */
const webApi = (out) => `
import { createPlayer } from "${out}/shop/web";
import { createIcon } from "${out}/starter/web";
if (typeof document !== "undefined") Object.assign(window, { createIcon, createPlayer });
`;

const vite = (template, ...flags) => ({
  tools: "vite",
  create: [
    "create-vite",
    "app",
    "--template",
    template,
    "--no-interactive",
    "--no-immediate",
    ...flags,
  ],
  dev: (port) => ["vite", "--base", "/base/", "--port", port, ...HOST],
  build: ["vite", "build", "--base", "/base/"],
  built: "dist",
});

const reactPage = (extension) => (app, code) =>
  app.write({
    [`src/App.${extension}`]: `${code}\nexport default FirstIcon;\n${webApi("./omnifx")}`,
  });

export const KINDS = {
  "Vite and React": { ...vite("react-ts"), page: reactPage("tsx") },
  "Vite and React with ESLint": vite("react-ts", "--eslint"),
  "Vite and React in JavaScript": vite("react"),
  "Vite and React in JavaScript with ESLint": vite("react", "--eslint"),
  "Vite and Vue": {
    ...vite("vue-ts"),
    page: (app, code) =>
      app.write({ "src/App.vue": code.replace("</script>", `${webApi("./omnifx")}$&`) }),
  },
  SvelteKit: {
    tools: "sveltekit",
    create: [
      "sv",
      "create",
      "app",
      "--template",
      "minimal",
      "--types",
      "ts",
      "--add",
      "prettier",
      "eslint",
      "--no-install",
    ],
    // The scaffold formats its own files only when it also installs.
    prepare: [
      ["svelte-kit", "sync"],
      ["prettier", "--write", "."],
    ],
    page: (app, code) =>
      app.write({
        "vite.config.ts": app
          .read("vite.config.ts")
          .replace("adapter: adapter()", "paths: { base: '/base' }, $&"),
        "src/lib/First.svelte": code.replace("</script>", `${webApi("./omnifx")}$&`),
        "src/routes/+page.svelte":
          '<script>import First from "$lib/First.svelte";</script><First />',
      }),
    dev: (port) => ["vite", "dev", "--port", port, ...HOST],
    build: ["vite", "build"],
    start: (port) => ["vite", "preview", "--port", port, ...HOST],
  },
  "Next.js": {
    tools: "next",
    create: [
      "create-next-app",
      "app",
      "--ts",
      "--eslint",
      "--app",
      "--empty",
      "--no-tailwind",
      "--skip-install",
      "--disable-git",
      "--no-agent-feedback",
      "--yes",
    ],
    page: (app, code) =>
      app.write({
        "next.config.ts":
          'export default { basePath: "/base", trailingSlash: true, devIndicators: false };',
        "first.tsx": code,
        "api.tsx": `"use client";${webApi("./generated")}export const Api = () => null;`,
        "app/page.tsx": `import { Api } from "../api"; import { FirstIcon } from "../first";
          export default function Page() { return <><FirstIcon /><Api /></>; }`,
      }),
    dev: (port) => ["next", "dev", "--port", port, "--hostname", "127.0.0.1"],
    build: ["next", "build"],
    start: (port) => ["next", "start", "--port", port, "--hostname", "127.0.0.1"],
  },
  // Nuxt's scaffolding tool downloads its template, so the few files are written here.
  Nuxt: {
    tools: "nuxt",
    create: {
      "package.json": { type: "module", dependencies: { nuxt: "*", vue: "*" } },
      "tsconfig.json": { files: [], references: [{ path: "./.nuxt/tsconfig.app.json" }] },
      "nuxt.config.ts":
        'export default { compatibilityDate: "2025-07-15", telemetry: false, devtools: { enabled: false }, experimental: { payloadExtraction: false }, app: { baseURL: "/base/" } };',
      "app/app.vue": "<template><div /></template>",
    },
    page: (app, code) =>
      app.write({ "app/app.vue": code.replace("</script>", `${webApi("./omnifx")}$&`) }),
    dev: (port) => ["nuxt", "dev", "--port", port, ...HOST],
    build: ["nuxt", "generate"],
    built: ".output/public",
  },
  Angular: {
    tools: "angular",
    create: ["ng", "new", "app", "--defaults", "--skip-git", "--skip-install"],
    page(app, code) {
      fs.rmSync(app.path("src/app"), { recursive: true });
      app.write({
        "src/index.html": '<!doctype html><base href="/base/"><app-first-icon></app-first-icon>',
        "src/main.ts": `import { bootstrapApplication } from "@angular/platform-browser";
          ${code}${webApi("./omnifx")}bootstrapApplication(FirstIcon);`,
      });
    },
    dev: (port) => ["ng", "serve", "--serve-path", "/base/", "--port", port, ...HOST],
    build: ["ng", "build"],
    built: "dist/app/browser",
  },
};
