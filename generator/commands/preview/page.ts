import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { ESCAPERS } from "../../base/escape.js";
import { ownPath } from "../../base/own-package.js";
import { PAGE_MARK } from "../../pipeline/preview-page.js";
import type { PageData } from "./app/data.js";

const built = (name: string) => readFileSync(ownPath("dist/preview", name));

/** Inside a script element only `<` means anything to HTML, and it only occurs here in strings. */
const inert = (json: string) => json.replaceAll("<", "\\u003c");

const allowed = (text: string) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

const embed = (id: string, gzip: Buffer) =>
  `<script type="application/gzip" id="${id}">${gzip.toString("base64")}</script>`;

/** @param rivs The bytes of each of `data.files`. */
export function renderPage(data: PageData, rivs: readonly Uint8Array[]): string {
  const script = built("page.js").toString();
  const style = built("page.css").toString();
  // No source names a host, so neither the runtime nor a script in a Rive file can reach one.
  const policy = [
    "default-src 'none'",
    `script-src ${allowed(script)} 'wasm-unsafe-eval'`,
    `style-src ${allowed(style)}`,
    "connect-src blob:",
    "img-src blob: data:",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  const [first, second] = data.files;
  const title = first && !second ? first.name : `${data.files.length} Rive files`;
  return `${PAGE_MARK}
<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<title>${ESCAPERS.html(title)} · omnifx-codegen preview</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<noscript>${ESCAPERS.html(data.notice)} It needs JavaScript.</noscript>
<script type="application/json" id="data">${inert(JSON.stringify(data))}</script>
${rivs.map((bytes, index) => embed(`riv${index}`, gzipSync(bytes))).join("\n")}
<!-- This page includes the Rive runtime, @rive-app/canvas, under this licence:

${built("RIVE-LICENSE.txt").toString()}-->
${embed("wasm", built("rive.wasm.gz"))}
<script>${script}</script>
</body>
</html>
`;
}
