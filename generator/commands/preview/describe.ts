// From models to the data that the page's script reads.
import type { Recording } from "../../../templates/svg/recording.js";
import { legibleColor, themeForColor } from "../../headless/pictures/contrast.js";
import { runtimePack } from "../../headless/runtime-pack.js";
import type { Model, Pack, ValueSet } from "../../model/types.js";
import type { Selected } from "../../pipeline/select.js";
import { setUp } from "../../pipeline/setup.js";
import { snippetContext } from "../../pipeline/snippet-context.js";
import { detectProject } from "../../project/app/detect.js";
import { servesIconSets, TARGETS } from "../../targets/index.js";
import type { Choice, FileData, GalleryData, PlayerData } from "./app/data.js";

/** With less contrast than this against the page, icons get a backdrop. */
const VISIBLE = 1.7;

export function describeFile(selected: Selected, recording: Recording | undefined): FileData {
  const { model } = selected;
  const { name, fileName, fingerprint, sample, pack } = model;
  const view = pack ? { ...describeGallery(selected, pack), recording } : describePlayer(model);
  return { name, fileName, fingerprint, sample, view };
}

function describeGallery(selected: Selected, pack: Pack): GalleryData {
  const { model, job } = selected;
  const setup = setUp(job);
  const choicesOf = ({ members }: ValueSet): Choice[] =>
    members.map(({ id, value, label, description, color }) => ({
      id,
      value,
      label,
      description,
      color,
      theme: color === undefined ? undefined : themeForColor(color, VISIBLE),
    }));
  // Imports are written as from the app's root.
  const context = snippetContext(selected, setup, job.root, detectProject(job.root));
  const snippets = TARGETS.flatMap((target) =>
    target.iconSyntax && (!pack.artboards || servesIconSets(target))
      ? { target: target.name, ...target.iconSyntax(pack, context) }
      : [],
  );
  const generated = snippets.map(({ target }) => target).filter((t) => setup.targets.includes(t));
  return {
    kind: "gallery",
    pack: runtimePack(model, pack),
    choices: {
      icon: choicesOf(pack.icon),
      color: choicesOf(pack.color),
      background: choicesOf(pack.background),
      hover: choicesOf(pack.hover),
    },
    color: legibleColor(pack)?.value ?? pack.color.min,
    snippets,
    target: generated.find((target) => target !== "web") ?? "web",
  };
}

function describePlayer(model: Model): PlayerData {
  const { artboards, enums, valueSets, assets } = model;
  // The page follows nested view models itself, and their paths can run to many thousands.
  const viewModels = model.viewModels.map((each) => ({ ...each, paths: [] }));
  const missing = assets.filter(({ location }) => location !== "embedded");
  const missingAssets = missing.map(({ name }) => name);
  return { kind: "player", artboards, viewModels, enums, valueSets, missingAssets };
}

/** What the page contains, and so whether it may be shared. */
export function noticeFor(models: readonly Model[]): string {
  const owned = models.filter(({ sample }) => !sample);
  const [first, second] = owned;
  if (!first) {
    const subject =
      models.length > 1
        ? "sample packs, not OMNI-FX products"
        : "a sample pack, not an OMNI-FX product";
    return `This page contains ${subject}. Do not publish the page of a pack that you bought.`;
  }
  const one = `the whole ${first.pack ? "pack" : "file"} ${first.fileName}`;
  const subject = second ? `${models.length} whole Rive files` : one;
  return `This page contains ${subject}, which anyone who has the page can extract. Do not publish or commit it.`;
}
