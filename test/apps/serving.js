import { once } from "node:events";
import fs from "node:fs";
import { createServer } from "node:net";
import spawn from "cross-spawn";
import { expect, onTestFinished } from "vitest";
import { makeApp } from "../support/app.js";
import { serve } from "../support/chromium.js";
import { appEnvironment } from "../support/packed.js";

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  server.close();
  return String(port);
}

/** Starts one of the app's servers for the length of a test, and gives the URL of its page. */
export async function startServer(app, commandFor, base = "/base/") {
  const port = await freePort();
  const [command, ...args] = commandFor(port);
  const isPosix = process.platform !== "win32";
  const server = spawn(command, args, {
    cwd: app.dir,
    env: appEnvironment(app),
    detached: isPosix,
  });
  let output = "";
  for (const stream of [server.stdout, server.stderr])
    stream.on("data", (chunk) => (output += chunk));
  // A development server has processes of its own.
  onTestFinished(
    () => void (server.exitCode ?? process.kill(isPosix ? -server.pid : server.pid, "SIGKILL")),
  );

  const url = `http://127.0.0.1:${port}${base}`;
  const status = () =>
    fetch(url, { headers: { accept: "text/html" } }).then(
      ({ status }) => status,
      () => output,
    );
  await expect.poll(status, { timeout: 120_000, interval: 500 }).toBe(200);
  return url;
}

/** Serves a static build under /base/, and nothing beside it. */
export async function serveBuild(app, folder) {
  const site = makeApp();
  fs.cpSync(app.path(folder), site.path("base"), { recursive: true });
  const server = await serve(site.dir);
  onTestFinished(server.close);
  return `${server.url}/base/`;
}
