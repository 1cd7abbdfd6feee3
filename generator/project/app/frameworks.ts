// What an app's dependencies say about the code that it needs.

export const RUNTIMES = ["canvas", "canvas-lite", "webgl2"] as const;
export type Runtime = (typeof RUNTIMES)[number];

/** `web`, and a target for each framework that the app has. */
export function defaultTargets(has: ReadonlySet<string>): string[] {
  const native = has.has("react-native");
  const wanted = {
    web: true,
    react: has.has("react-dom") || has.has("next") || (has.has("react") && !native),
    vue: has.has("vue") || has.has("nuxt"),
    svelte: has.has("svelte"),
    element: ["@angular/core", "solid-js", "lit"].some((name) => has.has(name)),
    "react-native": native,
  };
  return Object.entries(wanted).flatMap(([target, yes]) => (yes ? target : []));
}

/**
 * The package that web code imports Rive from. A React package of Rive's comes first: it pins and
 * re-exports its own copy of the runtime, and importing another would load two.
 */
export function runtimePackage(has: ReadonlySet<string>, chosen: Runtime | undefined): string {
  const runtimes = chosen ? [chosen] : RUNTIMES;
  const candidates = ["@rive-app/react-", "@rive-app/"].flatMap((prefix) =>
    runtimes.map((runtime) => prefix + runtime),
  );
  return candidates.find((name) => has.has(name)) ?? `@rive-app/${chosen ?? "canvas"}`;
}

export function reactNativePackage(has: ReadonlySet<string>): string | undefined {
  return ["rive-react-native", "@rive-app/react-native"].find((name) => has.has(name));
}
