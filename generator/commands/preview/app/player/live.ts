// The apps' own player with all of its parts, for a file whose names are only known at run time.
import type { Playback } from "../../../../../templates/web/file/api.js";
import { data } from "../../../../../templates/web/file/data.js";
import { events } from "../../../../../templates/web/file/events.js";
import { inputs } from "../../../../../templates/web/file/inputs.js";
import { lists } from "../../../../../templates/web/file/lists.js";
import { createPlayer } from "../../../../../templates/web/file/player.js";
import type { LooseOptions } from "../../../../../templates/web/file/scene.js";
import type { FileSchema } from "../../../../../templates/web/file/schema.js";
import { swaps } from "../../../../../templates/web/file/swaps.js";
import { text } from "../../../../../templates/web/file/text.js";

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
