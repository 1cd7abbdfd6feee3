// What `init` cannot do for the user, and what they should know before their first commit.
import { dirname, join } from "node:path";
import { ownPath } from "../../base/own-package.js";
import { displayPath, findUp } from "../../base/paths.js";
import type { Report } from "../../pipeline/report.js";
import type { Selected } from "../../pipeline/select.js";
import { setUp } from "../../pipeline/setup.js";
import type { Project } from "../../project/app/detect.js";
import { installCommand } from "../../project/app/manager.js";
import { appDependencies, readPackage } from "../../project/app/package.js";
import { withMajor } from "../../project/app/rive-package.js";
import { fold, packNames } from "../../read/find/names.js";
import { bundledPath } from "../../targets/typescript/entries.js";
import { listItems } from "./discover.js";

export interface Outcome {
  readonly root: string;
  /** The config's file, for messages. */
  readonly config: string;
  readonly project: Project;
  readonly models: readonly Selected[];
  readonly report: Report;
}

const NAME = "omnifx-codegen";

export function remainingSteps(outcome: Outcome): string[] {
  return [installSteps, namingSteps, licenceSteps, sampleSteps, bundleSteps].flatMap((steps) =>
    steps(outcome),
  );
}

function installSteps({ root, report: { toInstall } }: Outcome): string[] {
  const manifest = findUp(root, "package.json");
  const steps =
    toInstall.length > 0 ? [`Install Rive: ${installCommand(root, toInstall.map(withMajor))}`] : [];
  if (manifest === undefined || dirname(manifest) !== root) {
    return [
      ...steps,
      `With no package.json there is no postinstall, so run ${NAME} when a pack changes.`,
    ];
  }
  if (appDependencies(root).has(NAME) || findUp(root, `node_modules/${NAME}`)) return steps;
  const tarball = `path/to/${NAME}-${readPackage(ownPath("package.json")).version}.tgz`;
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
        `No NAMING.md was found for ${source.riv.label}, so the names come from its animations. To get the vendor's names, put the pack's NAMING.md beside it and run ${NAME}.`,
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
  const own = packs.flatMap(({ job, source }) => {
    const { out, copyTo, renderOptions } = setUp(job);
    return [
      source.paths[0] ?? [],
      copyTo === undefined ? [] : join(copyTo, source.fileName),
      renderOptions.bundle ? join(out, source.name, bundledPath(source.fileName)) : [],
      renderOptions.stills
        ? join(out, source.name, job.settings.js ? "stills.js" : "stills.ts")
        : [],
    ].flat();
  });
  const files = new Set(
    [...own, ...found.map(({ path }) => path)].map((path) => displayPath(root, path)),
  );
  const isReady = packs.every(({ job }) => job.settings.ifPresent);
  const then = isReady
    ? ""
    : ` Then run "${NAME} init --if-present", so that a checkout without them installs.`;
  return [
    `These files hold the paid pack or its artwork. Unless its licence allows it, keep them out of a public repository: ${[...files].join(", ")}.${then}`,
  ];
}

function sampleSteps({ models, config }: Outcome): string[] {
  const hasSample = models.some(({ job }) => job.kind === "pack" && job.settings.sample);
  return hasSample ? [`When you have the real pack, remove "sample" from ${config}.`] : [];
}

function bundleSteps({ models, project, config }: Outcome): string[] {
  const forWeb = models.filter(({ job }) => setUp(job).rive);
  const isUnset = project.bundle && forWeb.some(({ job }) => job.settings.bundle === undefined);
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
