// WebKitGTK, the engine of Safari, through the few WebDriver commands that the tests need.
import { spawn } from "node:child_process";
import { vi } from "vitest";
import { freePort } from "../../apps/serving.js";
import { which } from "../../support/tools.js";

const [driver, xvfb] = [which("WebKitWebDriver"), which("xvfb-run")];

async function launch() {
  const port = await freePort();
  const server = spawn(xvfb, ["--auto-servernum", driver, `--port=${port}`], {
    detached: true,
    stdio: "ignore",
    env: { ...process.env, NO_AT_BRIDGE: "1", WEBKIT_DISABLE_COMPOSITING_MODE: "1" },
  });
  async function send(method, path, body) {
    const init = { method, body: body && JSON.stringify(body) };
    const { value } = await (await fetch(`http://127.0.0.1:${port}${path}`, init)).json();
    if (value?.error) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  await vi.waitFor(() => send("GET", "/status"), { timeout: 30_000 });
  const { sessionId } = await send("POST", "/session", {
    capabilities: { alwaysMatch: { timeouts: { script: 90_000 } } },
  });
  const post = (path, body) => send("POST", `/session/${sessionId}${path}`, body);
  const evaluate = (work) => post("/execute/sync", { script: `return (${work})();`, args: [] });

  return {
    // On a busy machine the driver answers before the new page has run its scripts.
    async goto(url) {
      await evaluate(() => (window.isLeft = true));
      await post("/url", { url });
      const hasLoaded = () => evaluate(() => !window.isLeft && document.readyState === "complete");
      await vi.waitUntil(() => hasLoaded().catch(() => false), { timeout: 30_000 });
    },
    evaluate,
    // This port of WebKit simulates no touches.
    tap(x, y) {
      const press = ["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 }));
      const actions = [{ type: "pointerMove", x, y }, ...press];
      return post("/actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
    },
    screenshot: () => send("GET", `/session/${sessionId}/screenshot`),
    close: () => send("DELETE", `/session/${sessionId}`).finally(() => process.kill(-server.pid)),
  };
}

export const webkit = {
  needs: "WebKitWebDriver or xvfb-run",
  isPresent: Boolean(driver && xvfb),
  launch,
};
