// The view of any other Rive file: one artboard, its controls and a log.
import type { ArtboardModel } from "../../../../model/types.js";
import { labelCanvas } from "../../../../../templates/web/canvas.js";
import { button, field, select } from "../controls.js";
import type { PlayerData } from "../data.js";
import { fill, h, problem, reasonOf, shown } from "../dom.js";
import type { Host } from "../host.js";
import { sceneChoices, type Chosen } from "./choices.js";
import { startPlayer, type LivePlayer } from "./live.js";
import { makeLog } from "./log.js";
import { schemaOf } from "./schema.js";
import { sceneSections } from "./sections.js";

export function showPlayer(data: PlayerData, { main, file, src, signal }: Host): void {
  const [first] = data.artboards;
  if (!first) throw new Error("it has no artboard.");
  const schema = schemaOf(file, data);
  const log = makeLog();
  const screen = h("div", { class: "screen" });
  const choices = h("div", { class: "stack" });
  const sections = h("div", { class: "sections" });
  let scene: { stop: AbortController; restart(): void; player?: LivePlayer } | undefined;
  signal.addEventListener("abort", () => scene?.stop.abort());

  async function play(artboard: ArtboardModel, chosen: Chosen): Promise<void> {
    scene?.stop.abort();
    const stop = new AbortController();
    scene = { stop, restart: () => play(artboard, chosen) };
    const canvas = h("canvas");
    labelCanvas(canvas, `The artboard ${shown(artboard.name)}`);
    fill(screen, canvas);
    fill(sections);
    pause.textContent = "Pause";
    try {
      const options = { ...chosen, src, artboard: artboard.name, signal: stop.signal };
      const player = await startPlayer(schema, canvas, options);
      if (stop.signal.aborted) return;
      scene.player = player;
      log.follow(player);
      fill(sections, sceneSections(artboard, chosen.stateMachine, { data, player, log }));
    } catch (error) {
      if (!stop.signal.aborted) fill(screen, problem(`This cannot be played: ${reasonOf(error)}`));
    }
  }

  function chooseArtboard(artboard: ArtboardModel): void {
    const fields = sceneChoices(artboard, data.viewModels, (chosen) => play(artboard, chosen));
    fill(choices, fields);
  }

  const pause = button("Pause", () => {
    const player = scene?.player;
    if (player?.paused) player.play();
    else player?.pause();
    pause.textContent = player?.paused ? "Play" : "Pause";
  });
  const restart = button("Restart", () => scene?.restart());
  const artboards = select(data.artboards, ({ name }) => name, chooseArtboard);
  const missing = data.missingAssets.map(shown).join(", ");
  const top = h(
    "div",
    { class: "stack" },
    field("Artboard", artboards),
    choices,
    h("div", { class: "row" }, pause, restart),
    missing !== "" && h("p", { class: "hint" }, `Not in the file, and not fetched: ${missing}.`),
  );
  const panel = h("aside", { class: "panel", "aria-label": "Controls" }, top, sections);
  fill(main, screen, panel, log.element);
  chooseArtboard(first);
}
