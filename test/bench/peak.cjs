// Preloaded into a run, to report its peak memory in bytes on descriptor 3.
const fs = module.require("node:fs");

process.on("exit", () => {
  // On Linux, maxRSS starts at the size of the parent process.
  const status = process.platform === "linux" ? fs.readFileSync("/proc/self/status", "utf8") : "";
  const kilobytes = /VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS;
  fs.writeSync(3, String(kilobytes * 1024));
});
