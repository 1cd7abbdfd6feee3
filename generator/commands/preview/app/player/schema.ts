// What a player reads of `riveFile`, which apps have as source code in their `index.ts`.
// It says less than that on purpose: the page takes any number for an input with named values, and
// shows a twin's properties in place of the inputs that they stand for.
import type { ArtboardModel, InputModel, Located, Named } from "../../../../model/types.js";
import type {
  ArtboardSchema,
  ByName,
  FileSchema,
  Nested,
} from "../../../../../templates/web/file/schema.js";
import type { FileData, PlayerData } from "../data.js";

/** What the player calls a nested input or text run: `Card/Button/label`. */
export const pathOf = ({ path, name }: Named & Partial<Located>): string =>
  path ? `${path}/${name}` : name;

const namesOf = (items: readonly Named[]) => items.map(({ name }) => name);

const byPath = <Item extends Named, Value>(
  items: readonly Item[],
  describe: (item: Item) => Value,
): ByName<Value> => Object.fromEntries(items.map((item) => [pathOf(item), describe(item)]));

const nesting = ({ path }: Located): Nested => (path ? { path } : {});

/** Without its named values, so that any number can be tried. */
const inputSchema = (input: InputModel) => ({ type: input.type, ...nesting(input) });

function artboardSchema(artboard: ArtboardModel): ArtboardSchema {
  const { width, height, viewModel, textRuns } = artboard;
  return {
    width,
    height,
    ...(viewModel && { viewModel: viewModel.name }),
    ...(textRuns.length > 0 && { textRuns: byPath(textRuns, nesting) }),
    animations: namesOf(artboard.animations),
    stateMachines: byPath(artboard.stateMachines, ({ inputs, states }) => ({
      inputs: byPath(inputs, inputSchema),
      states: namesOf(states),
    })),
    nestedInputs: byPath(artboard.nestedInputs, inputSchema),
    events: artboard.events.map(({ name, type }) => ({ name, type })),
  };
}

export function schemaOf({ fileName, fingerprint }: FileData, data: PlayerData): FileSchema {
  return {
    fileName,
    fingerprint,
    defaultArtboard: data.artboards[0]?.name ?? "",
    artboards: byPath(data.artboards, artboardSchema),
    viewModels: byPath(data.viewModels, ({ global, recursive, instances, properties }) => ({
      global,
      recursive,
      instances: namesOf(instances),
      properties: byPath(properties, ({ type, viewModel }) => ({
        type,
        ...(viewModel && { viewModel: viewModel.name }),
      })),
    })),
  };
}
