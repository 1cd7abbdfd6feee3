// What the script that `init` writes loads: `node -e "…" -- [flags]`.

// Source maps apply only to code that is loaded after they are turned on.
if (process.env.OMNIFX_DEBUG) process.setSourceMapsEnabled(true);

void import("./commands/main.js").then(async ({ postinstall }) => {
  process.exitCode = await postinstall(process.argv.slice(1));
});
