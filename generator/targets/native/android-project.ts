// What the files of an Android project say about its sources, Compose and Rive.
import type { Examination, Placement, ProjectFolder } from "../target.js";
import { findUnsupportedSdk, mentions } from "./sdk.js";

const SDK = {
  name: "app.rive:rive-android",
  wanted: "11.9.2",
  install: "Change the version there to 11.9.2 or a later 11.x.",
};
const COMPOSE_LAYER = ["kotlin/Compose.kt.hbs", "kotlin/Properties.kt.hbs"];
const CATALOGS = ["gradle/libs.versions.toml", "../gradle/libs.versions.toml"];
const COORDINATES = /app\.rive:rive-android:(\d[\d.+]*)/;

const moduleOf = (project: ProjectFolder) =>
  ["app/", ""].find((each) => project.has(`${each}src/main/AndroidManifest.xml`));

const buildFiles = (module: string) => [`${module}build.gradle`, `${module}build.gradle.kts`];

const buildText = (project: ProjectFolder, module: string) =>
  buildFiles(module)
    .map((name) => project.read(name))
    .join("\n");

const usesCompose = (build: string) => /compose/i.test(build);

/** The output folder that lies among the module's sources. */
function amongSources(project: ProjectFolder, module: string): string {
  const language = project.has(`${module}src/main/kotlin`) ? "kotlin" : "java";
  return `${module}src/main/${language}/omnifx`;
}

export function placeIn(project: ProjectFolder): Placement | undefined {
  const module = moduleOf(project);
  if (module === undefined) return undefined;
  // Among the sources, the Compose wrapper would break the build of an app without Compose.
  const isCompose = usesCompose(buildText(project, module));
  return {
    out: isCompose ? amongSources(project, module) : `${module}omnifx`,
    copyTo: `${module}src/main/assets`,
  };
}

export function examine(project: ProjectFolder, out: string): Examination {
  const module = moduleOf(project) ?? "";
  const build = buildText(project, module);
  const unsupportedSdk = findUnsupportedSdk(project, SDK, [
    ...buildFiles(module).map((name) => [name, COORDINATES] as const),
    ...CATALOGS.map((name) => [name, versionInCatalog] as const),
  ]);
  const isSeen =
    /(^|\/)src\/[^/]+\/(java|kotlin)(\/|$)/.test(out) ||
    mentions(build, out.split("/").at(-1) ?? "");
  const isCompose = usesCompose(build);
  const usual = amongSources(project, module);
  const otherwise = isCompose
    ? undefined
    : "Without Compose, add only the output's kotlin/main folder to the module's source folders.";
  return {
    unsupportedSdk,
    misplaced: isSeen ? undefined : { where: "its source folders", out: usual, otherwise },
    // Version 12 renames functions that the layer calls, so it would break the app's build too.
    leftOut: unsupportedSdk || !isCompose ? COMPOSE_LAYER : [],
  };
}

function versionInCatalog(catalog: string): string | undefined {
  const entry = /^[^#\n]*["':]rive-android["':].*/m.exec(catalog)?.[0] ?? "";
  const key = /version\.ref *= *["']([\w-]+)/.exec(entry)?.[1];
  const line = key ? new RegExp(`^${key} *= *["']\\d.*`, "m").exec(catalog)?.[0] : entry;
  return /["':](\d[\d.+]*)/.exec(line ?? "")?.[1];
}
