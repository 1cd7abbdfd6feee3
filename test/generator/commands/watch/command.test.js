import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { describe, expect, it, onTestFinished } from "vitest";
import { CONFIG, packFiles } from "../../project/config/support.js";
import { cli, makeApp } from "../../../support/app.js";
import { describeIf } from "../../../support/tools.js";

function start(app, ...args) {
  const child = spawn(process.execPath, [cli, "--watch", ...args], { cwd: app.dir });
  onTestFinished(() => void child.kill("SIGKILL"));
  const reader = (input) => {
    const lines = createInterface({ input })[Symbol.asyncIterator]();
    return async () => (await lines.next()).value;
  };
  return { child, line: reader(child.stdout), errorLine: reader(child.stderr) };
}

describe("--watch", () => {
  it("outlives a faulty config, and prints a JSON report for each run", async () => {
    const app = makeApp({ ...packFiles("core"), [CONFIG]: { pack: "core" } });
    const { line, errorLine } = start(app, "--json");
    expect(JSON.parse(await line()).errors).toHaveLength(1);
    expect(await errorLine()).toMatch(/^error: .*Did you mean "packs"/);
    app.write({ [CONFIG]: { packs: ["core"] } });
    expect(JSON.parse(await line()).outputs[0].written).toContain("generated/core/index.ts");
  });
});

describeIf("signals", process.platform !== "win32", "stopping --watch", () => {
  it.each(["SIGINT", "SIGTERM"])("ends with status 0 on %s", async (signal) => {
    const app = makeApp(packFiles("core"));
    const { child, line } = start(app, "--pack", "core", "--copy-to", "public");
    expect(await line()).toMatch(/^omnifx-codegen: core .* files written/);
    expect(await line()).toMatch(/^Watching for changes/);
    app.write({ "assets/NAMING.md": app.read("assets/NAMING.md").replace("Home", "House") });
    expect(await line()).toMatch(/files? written/);
    child.kill(signal);
    expect(await once(child, "close")).toEqual([0, null]);
    expect(await line()).toBeUndefined();
    expect(app.list().filter((name) => name.endsWith(".tmp"))).toEqual([]);
    expect(app.run("--pack", "core", "--copy-to", "public", "--check").status).toBe(0);
  });
});
