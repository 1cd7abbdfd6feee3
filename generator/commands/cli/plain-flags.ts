interface Flag {
  readonly type: "string" | "boolean";
  readonly coerce?: (given: string[]) => unknown;
}

/**
 * Reads a command line of nothing but `--switch` and `--flag value`, as yargs would. Anything else
 * gives `undefined`, and is left to yargs. Starting that takes as long as all the rest of a run
 * that has nothing to do, which is the run of every install.
 */
export function readPlainFlags(
  args: readonly string[],
  flags: Readonly<Record<string, Flag>>,
): Record<string, unknown> | undefined {
  const given = new Map<string, string[]>();
  for (let at = 0; at < args.length; at++) {
    const name = args[at]?.startsWith("--") ? (args[at]?.slice(2) ?? "") : "";
    if (!Object.hasOwn(flags, name)) return undefined;
    const values = given.get(name) ?? [];
    given.set(name, values);
    if (flags[name]?.type === "boolean") continue;
    const value = args[++at] ?? "";
    // yargs strips quotes, and a list of packs is a mistake that it explains.
    if (/^(-|["']|$)/.test(value) || (name === "pack" && value.includes(","))) return undefined;
    values.push(value);
  }
  return Object.fromEntries(
    Array.from(given, ([name, values]) => [
      name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()),
      flags[name]?.coerce?.(values) ?? true,
    ]),
  );
}
