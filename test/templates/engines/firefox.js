import { once } from "node:events";
import { createServer } from "node:net";
import puppeteer from "puppeteer-core";
import { which } from "../../support/tools.js";

const executablePath = which("firefox-esr", "firefox");

/** Firefox ignores some of its telemetry settings, so all but loopback goes to a proxy that refuses it. */
async function refusingProxy() {
  const server = createServer((socket) => socket.destroy()).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  const preferences = {
    "network.proxy.type": 1,
    "network.proxy.http": "127.0.0.1",
    "network.proxy.http_port": port,
    "network.proxy.ssl": "127.0.0.1",
    "network.proxy.ssl_port": port,
    "network.proxy.failover_direct": false,
    "network.proxy.allow_bypass": false,
    "network.dns.disablePrefetch": true,
    "network.trr.mode": 5,
    "datareporting.healthreport.uploadEnabled": false,
    "toolkit.telemetry.enabled": false,
  };
  return { preferences, close: () => server.close() };
}

async function launch() {
  const proxy = await refusingProxy();
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath,
    extraPrefsFirefox: proxy.preferences,
  });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    evaluate: (work) => page.evaluate(work),
    tap: (x, y) => page.touchscreen.tap(x, y),
    screenshot: () => page.screenshot({ encoding: "base64" }),
    close: () => browser.close().finally(proxy.close),
  };
}

export const firefox = { needs: "Firefox", isPresent: Boolean(executablePath), launch };
