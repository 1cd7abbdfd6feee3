// The apps' own player with all of its parts, for a file whose names are only known at run time.
import type { Playback } from "../../web/file/api.js";
import { data } from "../../web/file/data.js";
import { events } from "../../web/file/events.js";
import { inputs } from "../../web/file/inputs.js";
import { lists } from "../../web/file/lists.js";
import { createPlayer } from "../../web/file/player.js";
import type { LooseOptions } from "../../web/file/scene.js";
import type { FileSchema } from "../../web/file/schema.js";
import { swaps } from "../../web/file/swaps.js";
import { text } from "../../web/file/text.js";

/** Inputs, text runs or properties, by name. */
export interface Values {
  get(name: string): unknown;
  set(name: string, value: unknown): void;
  fire(name: string): void;
  on(name: string, listener: () => void): void;
}

export interface Instance extends Values {
  readonly viewModel: string;
}

export interface LiveEvent {
  readonly name: string;
  readonly type: string;
  readonly url?: string;
  readonly properties: object;
}

export interface LivePlayer extends Playback {
  readonly inputs?: Values;
  readonly text?: Values;
  readonly data?: Instance;
  readonly globals?: Readonly<Record<string, Instance>>;
  readonly events?: { onAny(listener: (event: LiveEvent) => void): void };
  onState(listener: (state: string) => void): void;
  createInstance(viewModel: string): Instance;
}

export async function startPlayer(
  schema: FileSchema,
  canvas: HTMLCanvasElement,
  options: LooseOptions,
): Promise<LivePlayer> {
  const parts = [data(lists, swaps), inputs, text, events];
  const player: unknown = await createPlayer({ schema, parts }, canvas, options as never);
  return player as LivePlayer;
}
