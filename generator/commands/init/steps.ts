// What `init` cannot do for the user, and what they should know before their first commit.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ownPath, PACKAGE_NAME } from "../../base/own-package.js";
import { displayPath, findIn, findUp } from "../../base/paths.js";
import { quietly } from "../../base/problems.js";
import type { Report } from "../../pipeline/report.js";
import type { Project } from "../../project/app/detect.js";
import { installCommand, usesModernYarn } from "../../project/app/manager.js";
import { appDependencies, readPackage } from "../../project/app/package.js";
import { withMajor } from "../../project/app/rive-package.js";
import { fold, packNames } from "../../read/find/names.js";
import { usesWebRuntime } from "../../targets/index.js";
import { bundledPath } from "../../targets/typescript/entries.js";
import { nameOfPackages } from "../generate/summary.js";
import { listItems } from "./discover.js";
import { needsCopy } from "./draft.js";
import type { Generated } from "./types.js";

interface Outcome {
  readonly root: string;
  /** The config's file, for messages. */
  readonly config: string;
  readonly project: Project;
  readonly models: readonly Generated[];
  readonly report: Report;
}

export function remainingSteps(outcome: Outcome): string[] {
  return [
    librarySteps,
    pageSteps,
    installSteps,
    scriptSteps,
    namingSteps,
    licenceSteps,
    sampleSteps,
    bundleSteps,
    copySteps,
  ].flatMap((steps) => steps(outcome));
}

const SVG_COMMAND = `"${PACKAGE_NAME} init --renderer svg"`;

const isMorphing = ({ model }: Generated) => model.pack !== undefined && !model.pack.artboards;
const playedByRive = (models: readonly Generated[]) => models.filter(({ setup }) => setup.rive);

/** The SVG renderer copies a pack's artwork into code, so it is offered and never chosen. */
export function svgTip({ models, project }: Outcome): string | undefined {
  const packs = playedByRive(models).filter(isMorphing);
  return project.kind === "app" && packs.some(({ job }) => job.settings.renderer === undefined)
    ? `For icons as inline SVG, in any colour and with no Rive to download, run ${SVG_COMMAND}.`
    : undefined;
}

function librarySteps({ project, models, config }: Outcome): string[] {
  const played = project.kind === "library" ? playedByRive(models) : [];
  if (played.length === 0) return [];
  const files = played.map(({ source }) => source.fileName).join(", ");
  return [
    `This is a library, so it cannot serve files. Each app that uses it must serve ${files} and pass its URL as src. The app should also serve Rive's rive.wasm and pass its URL to configureRuntime({ wasmUrl }), or Rive fetches it from a CDN.`,
    ...(played.some(({ job }) => job.settings.bundle)
      ? [
          `Remove "bundle" from ${config}, unless apps build this library from its source. Its own build leaves the .riv behind.`,
        ]
      : []),
    ...(played.some(isMorphing)
      ? [
          `Or run ${SVG_COMMAND}. The icons are then part of the library, and its apps need no files and no Rive.`,
        ]
      : []),
  ];
}

function pageSteps({ project, models }: Outcome): string[] {
  const forWeb = models.filter(({ setup }) => usesWebRuntime(setup.targets));
  if (project.kind !== "page" || forWeb.length === 0) return [];
  const played = playedByRive(forWeb);
  const files = played.map(({ source }) => source.riv.label).join(", ");
  const instead = played.some(isMorphing) ? ` The icons need none after ${SVG_COMMAND}.` : "";
  return [
    ...(played.length > 0
      ? [
          `The code for ${files} imports Rive, which a page can do only through a bundler such as Vite.${instead}`,
        ]
      : []),
    ...(played.length < forWeb.length
      ? [
          'Save the code below as main.js, and add <script type="module" src="main.js"></script> to the page, with the path of that file. Open the page through a web server, since browsers load no modules from file:// URLs.',
        ]
      : []),
  ];
}

function scriptSteps({ root }: Outcome): string[] {
  const text = quietly(() => readFileSync(join(root, "package.json"), "utf8"));
  if (text === undefined) return [];
  const yarn = `Yarn runs the postinstall script only when the dependencies change, and never runs prepare. After you change a pack or the config, run "yarn ${PACKAGE_NAME}".`;
  return [
    ...(isStrictJson(text)
      ? []
      : ["Remove the trailing comma or the comment from package.json, which npm cannot read."]),
    ...(usesModernYarn(root) ? [yarn] : []),
  ];
}

function isStrictJson(text: string): boolean {
  try {
    JSON.parse(text.replace(/^\ufeff/, ""));
    return true;
  } catch {
    return false;
  }
}

/** A copy that the Rive renderer needed is never deleted for the user. */
function copySteps({ root, models, config }: Outcome): string[] {
  return models.flatMap(({ job, source, setup: { copyTo, targets } }) => {
    const isRecorded = job.kind === "pack" && job.settings.renderer === "svg";
    if (!copyTo || !isRecorded || needsCopy(job.kind, targets, job.settings)) return [];
    const copy = join(copyTo, source.fileName);
    const then = source.paths.includes(copy) ? "" : `, and delete ${displayPath(root, copy)}`;
    return `The SVG renderer loads no .riv. Unless other code does, remove "copyTo" of ${source.name} from ${config}${then}.`;
  });
}

function installSteps({ root, report: { toInstall } }: Outcome): string[] {
  const manifest = findUp(root, "package.json");
  const steps =
    toInstall.length > 0
      ? [`Install ${nameOfPackages(toInstall)}: ${installCommand(root, toInstall.map(withMajor))}`]
      : [];
  if (manifest === undefined || dirname(manifest) !== root) {
    return [
      ...steps,
      `With no package.json there is no postinstall, so run ${PACKAGE_NAME} when a pack changes.`,
    ];
  }
  if (appDependencies(root).has(PACKAGE_NAME) || findUp(root, `node_modules/${PACKAGE_NAME}`))
    return steps;
  const tarball = `path/to/${PACKAGE_NAME}-${readPackage(ownPath("package.json")).version}.tgz`;
  return [
    `The postinstall script needs the generator. Install its tarball or its git URL: ${installCommand(root, ["-D", tarball])}`,
    ...steps,
  ];
}

function namingSteps({ models }: Outcome): string[] {
  return models
    .filter(({ model, source }) => model.pack && !model.pack.artboards && !source.naming)
    .map(
      ({ source }) =>
        `No NAMING.md was found for ${source.riv.label}, so the names come from its animations. To get the vendor's names, put the pack's NAMING.md beside it and run ${PACKAGE_NAME}.`,
    );
}

/** Every file that holds a whole pack, since one copy in a public repository gives it away. */
function licenceSteps({ root, models }: Outcome): string[] {
  const packs = models.filter(
    ({ model, job }) => model.pack && !(model.sample && job.settings.sample),
  );
  if (packs.length === 0) return [];
  const names = packs.map(({ source }) => fold(source.name));
  const found = listItems(root).filter(({ fileName }) =>
    names.includes(fold(packNames(fileName).name)),
  );
  const own = packs.flatMap(({ source, setup }) => {
    const { out, copyTo, renderOptions } = setup;
    return [
      source.paths[0] ?? [],
      copyTo === undefined ? [] : join(copyTo, source.fileName),
      renderOptions.bundle ? join(out, source.name, bundledPath(source.fileName)) : [],
      ...["stills", "recording"].map(
        (name) => findIn(join(out, source.name), [`${name}.ts`, `${name}.js`]) ?? [],
      ),
    ].flat();
  });
  const files = new Set(
    [...own, ...found.map(({ path }) => path)].map((path) => displayPath(root, path)),
  );
  const isReady = packs.every(({ job }) => job.settings.ifPresent);
  const then = isReady
    ? ""
    : ` Then run "${PACKAGE_NAME} init --if-present", so that a checkout without them installs.`;
  return [
    `These files hold the paid pack or its artwork. Unless its licence allows it, keep them out of a public repository: ${[...files].join(", ")}.${then}`,
  ];
}

function sampleSteps({ models, config }: Outcome): string[] {
  const hasSample = models.some(({ job }) => job.kind === "pack" && job.settings.sample);
  return hasSample ? [`When you have the real pack, remove "sample" from ${config}.`] : [];
}

function bundleSteps({ models, project, config }: Outcome): string[] {
  const forWeb = playedByRive(models);
  const isUnset =
    project.bundle &&
    project.kind === "app" &&
    forWeb.some(({ job }) => job.settings.bundle === undefined);
  const hosting = forWeb.filter(
    ({ job, model }) =>
      job.settings.bundle && model.assets.some(({ location }) => location === "hosted"),
  );
  return [
    ...(isUnset
      ? [`To stop passing src and calling configureRuntime, add "bundle": true to ${config}.`]
      : []),
    ...hosting.map(
      ({ source }) =>
        `${source.riv.label} has assets on Rive's CDN, which is turned off. Give them under assets, or call configureRuntime({ assetCdn: true }).`,
    ),
  ];
}
