/** The targets that import Rive's web runtime. */
export const WEB_TARGETS: readonly string[] = ["web", "react", "vue", "svelte", "element"];

/** Listed apart from their code, so that a run with nothing to do loads none of it. */
export const TARGET_NAMES: readonly string[] = [
  "types",
  ...WEB_TARGETS,
  ...["react-native", "flutter", "swift", "kotlin", "unity"],
];
