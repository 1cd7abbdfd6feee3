// Warns when the app's Rive package cannot run the generated code, or play the file.
import { isBefore, OLDEST, SINCE } from "../../templates/web/versions.js";
import { displayPath, findUp } from "../base/paths.js";
import type { Problem } from "../base/problems.js";
import type { Model, PropertyModel } from "../model/types.js";
import { installCommand } from "../project/app/manager.js";
import { withMajor, type RivePackage } from "../project/app/rive-package.js";
import type { LoadedModel } from "./load.js";
import type { Setup } from "./setup.js";

const hasProperty = (type: PropertyModel["type"]) => (model: Model) =>
  model.viewModels.some(({ properties }) => properties.some((property) => property.type === type));

/** What a file can hold, with the first version on which generated code can use it. */
const FEATURES: readonly { what: string; since: string; isIn(model: Model): boolean }[] = [
  { what: "view models", since: SINCE.viewModels, isIn: ({ uses }) => uses.viewModels },
  { what: "image properties", since: SINCE.image, isIn: hasProperty("image") },
  { what: "lists", since: SINCE.list, isIn: hasProperty("list") },
  { what: "artboard properties", since: SINCE.artboard, isIn: hasProperty("artboard") },
  {
    what: "converted inputs",
    since: SINCE.twins,
    isIn: ({ artboards }) => artboards.some((each) => each.stateMachines.some(({ twin }) => twin)),
  },
  { what: "font properties", since: SINCE.font, isIn: hasProperty("font") },
  {
    what: "global view models",
    since: SINCE.globals,
    isIn: ({ viewModels }) => viewModels.some(({ global }) => global),
  },
];

/** `@rive-app/canvas 2.31.6 (through @rive-app/react-canvas 4.23.4)` */
function describePackage({ name, runtime, installed }: RivePackage): string {
  if (!installed) return name;
  const through = name === runtime ? "" : ` (through ${name} ${installed.listedVersion})`;
  return `${runtime} ${installed.version}${through}`;
}

const install = ({ out }: Setup, name: string) => installCommand(out, [withMajor(name)]);

/** What the file needs and the app's Rive package lacks. */
export function checkRiveSupport(
  { model, source, original }: LoadedModel,
  setup: Setup,
): Problem[] {
  const { rive } = setup;
  if (!rive) return [];
  const file = source.riv.label;
  const subject = original ? 'With "convertInputs", its copy' : "It";
  const problems = checkVersion(model, { file, subject }, rive, setup);
  const lacking = rive.runtime.endsWith("-lite") ? beyondLite(model) : [];
  if (lacking.length > 0) {
    const setting = setup.job.settings.runtime ? 'Set "runtime" to "canvas", and run' : "Run";
    problems.push({
      file,
      cause: `It has ${lacking.join(" and ")}, which ${describePackage(rive)} leaves out.`,
      mend: `${setting}: ${install(setup, rive.name.replace(/-lite$/, ""))}`,
    });
  }
  return problems;
}

/** What the file holds that Rive's lite packages cannot play. */
export function beyondLite({ uses, assets }: Model): string[] {
  const audio = assets.some(({ kind }) => kind === "audio");
  const features = { text: uses.text, audio, layouts: uses.layouts, scripts: uses.scripts };
  return Object.entries(features).flatMap(([name, isUsed]) => (isUsed ? name : []));
}

function checkVersion(
  model: Model,
  { file, subject }: { file: string; subject: string },
  rive: RivePackage,
  setup: Setup,
): Problem[] {
  const version = rive.installed?.version;
  if (version === undefined) return [];
  const mend = `Run: ${install(setup, rive.name)}`;
  const missing = FEATURES.filter(({ since, isIn }) => isBefore(version, since) && isIn(model));
  const needs = missing.map(({ what, since }) => `${what} (since ${since})`).join(", ");
  const problems: Problem[] = [];
  if (isBefore(version, OLDEST) || !isBefore(version, "3")) {
    const cause = `The app has ${describePackage(rive)}, and the generated code needs ${OLDEST} or a later 2.x.`;
    problems.push({
      file: displayPath(setup.job.root, findUp(setup.out, "package.json") ?? setup.out),
      cause,
      mend,
    });
  }
  if (needs)
    problems.push({
      file,
      cause: `${subject} has ${needs}, which ${describePackage(rive)} lacks.`,
      mend,
    });
  return problems;
}
