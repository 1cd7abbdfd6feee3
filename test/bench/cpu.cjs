// Preloaded into a run, to report its CPU time in milliseconds on descriptor 4.
process.on("exit", () => {
  const { user, system } = process.cpuUsage();
  module.require("node:fs").writeSync(4, String((user + system) / 1000));
});
