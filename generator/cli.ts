#!/usr/bin/env node
// Source maps apply only to code that is loaded after they are turned on.
if (process.env.OMNIFX_DEBUG) process.setSourceMapsEnabled(true);

void import("./commands/main.js").then(async ({ main }) => {
  process.exitCode = await main(process.argv.slice(2));
});
