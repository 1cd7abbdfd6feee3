import type { Cursor } from "./cursor.js";
import type { Asset, PropertyType, RiveDocument } from "./document.js";
import { Key, Type } from "./keys.js";

export const PROPERTIES = new Map<number, PropertyType>([
  [Type.NumberProperty, "number"],
  [Type.StringProperty, "string"],
  [Type.BooleanProperty, "boolean"],
  [Type.ColorProperty, "color"],
  [Type.EnumProperty, "enum"],
  [Type.CustomEnumProperty, "enum"],
  [Type.SystemEnumProperty, "enum"],
  [Type.TriggerProperty, "trigger"],
  [Type.ListProperty, "list"],
  [Type.ListIndexProperty, "listIndex"],
  [Type.ImageProperty, "image"],
  [Type.FontProperty, "font"],
  [Type.BlobProperty, "blob"],
  [Type.ArtboardProperty, "artboard"],
  [Type.ViewModelProperty, "viewModel"],
]);

const ASSETS = new Map<number, Asset["kind"]>([
  [Type.ImageAsset, "image"],
  [Type.FontAsset, "font"],
  [Type.AudioAsset, "audio"],
]);

/** What runtimes call an asset: its name without an extension, then its number. */
export function uniqueName({ name, id }: Pick<Asset, "name" | "id">): string {
  return `${name.replace(/\.[^.]*$/, "")}-${id}`;
}

/** Reads what belongs to the whole file: view models, enums and assets. */
export class DataReader {
  readonly #document: RiveDocument;
  /** The asset that the next contents belong to. */
  #asset: Asset | undefined;
  readonly #assetIds = new Set<number>();
  #nextAssetId = 1;

  constructor(document: RiveDocument) {
    this.#document = document;
  }

  /** Takes the next object, and says whether anything of it was kept. */
  read(object: Cursor): boolean {
    const { viewModels, enums } = this.#document;
    switch (object.type) {
      case Type.ViewModel:
        viewModels.push({
          name: object.string(Key.viewModelComponentName),
          global: object.uint(Key.viewModelType) === 2,
          instances: [],
          properties: [],
        });
        return true;
      case Type.ViewModelInstance:
        viewModels[object.uint(Key.instanceViewModelId)]?.instances.push(object.string(Key.name));
        return true;
      case Type.Enum:
      case Type.CustomEnum:
        enums.push({ name: object.string(Key.enumName), values: [] });
        return true;
      case Type.EnumValue:
        enums.at(-1)?.values.push(object.string(Key.enumKey));
        return true;
      case Type.AssetContents:
        if (this.#asset && object.uint(Key.assetBytes) > 0) this.#asset.location = "embedded";
        return false;
      default:
        return this.#readAsset(object) || this.#readProperty(object);
    }
  }

  #readAsset(object: Cursor): boolean {
    const kind = ASSETS.get(object.type);
    if (!kind) {
      // Scripts, shaders and the like are assets too, and their contents are not an image's.
      this.#asset = undefined;
      if (object.has(Key.assetId) || object.has(Key.assetName)) this.#claimId(object);
      return false;
    }
    this.#asset = {
      name: object.string(Key.assetName),
      id: this.#claimId(object),
      kind,
      location: object.uint(Key.cdnUuid) > 0 ? "hosted" : "referenced",
    };
    this.#document.assets.push(this.#asset);
    return true;
  }

  /** Rive's editor has repeated ids, so runtimes give a repeat the next one that is free. */
  #claimId(object: Cursor): number {
    const given = object.uint(Key.assetId);
    const id = this.#assetIds.has(given) ? this.#nextAssetId : given;
    this.#assetIds.add(id);
    this.#nextAssetId = Math.max(this.#nextAssetId, id + 1);
    return id;
  }

  #readProperty(object: Cursor): boolean {
    // Only view models and their properties have this name key, whatever their type.
    const type =
      PROPERTIES.get(object.type) ?? (object.has(Key.viewModelComponentName) && "unknown");
    if (!type) return false;
    this.#document.viewModels.at(-1)?.properties.push({
      name: object.string(Key.viewModelComponentName),
      type,
      reference:
        type === "viewModel" ? object.uint(Key.viewModelReferenceId) : object.index(Key.enumId),
      typeKey: object.type,
    });
    return true;
  }
}
