/** The `--config` flag of each command that reads the config. yargs makes `--no-config` `false`. */
export const CONFIG_FLAG = {
  type: "string",
  requiresArg: true,
  describe: "A config file (default: the nearest one); --no-config reads none",
  coerce: (given: string | false | (string | false)[]) => [given].flat().at(-1),
} as const;
