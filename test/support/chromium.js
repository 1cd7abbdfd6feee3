// Chromium and a local server. Benchmarks use this too, so it imports nothing of vitest.
import { existsSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";

export { chromiumPath, launchChromium } from "../../scripts/chromium.js";

const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".wasm": "application/wasm",
};

/**
 * Serves a folder on the loopback address. `routes` maps a path to its content, or to a function
 * that gives it, perhaps late. `requests` collects the paths asked for.
 */
export async function serve(folder, routes = {}, headers = {}) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const path = decodeURIComponent(new URL(request.url, "http://127.0.0.1").pathname);
    requests.push(path);
    const name = path.endsWith("/") ? `${path}index.html` : path;
    const file = join(folder, name);
    const route =
      routes[name] ??
      (existsSync(file) && statSync(file).isFile() ? readFileSync(file) : undefined);
    const body = typeof route === "function" ? await route() : route;
    const status = body !== undefined ? 200 : name === "/favicon.ico" ? 204 : 404;
    response.writeHead(status, {
      ...headers,
      "content-type": TYPES[extname(name)] ?? "application/octet-stream",
    });
    response.end(body);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const close = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}`, requests, close };
}

/**
 * A page that cannot leave this machine. `page.outside` lists what it tried to reach there, and
 * `page.noise` its warnings and errors.
 */
export async function newPage(browser, contextOptions = {}) {
  const page = await (await browser.newContext(contextOptions)).newPage();
  Object.assign(page, { outside: [], noise: [] });
  await page.route(
    (url) => /^https?:$/.test(url.protocol) && url.hostname !== "127.0.0.1",
    (route) => page.outside.push(route.request().url()) && route.abort(),
  );
  page.on("pageerror", (error) => page.noise.push(error.message));
  page.on("console", (message) => {
    const ours = /willReadFrequently|GPU stall|software WebGL/.test(message.text());
    if (["warning", "error"].includes(message.type()) && !ours) page.noise.push(message.text());
  });
  return page;
}
