import { fileOptionsOf, type FileOptions } from "../load.js";
import type { AudioAsset, FileAsset, FontAsset, ImageAsset, RiveFile } from "../rive.js";
import type { AssetSource } from "./api.js";
import { given, lookUp } from "./checks.js";
import { loadAudio, loadFont, loadImage } from "./media.js";
import type { LooseOptions } from "./scene.js";
import type { AssetSchema, FileSchema } from "./schema.js";

/** Decodes a source, and gives the function that puts it in an asset's place. */
async function decode({ kind }: AssetSchema, source: AssetSource) {
  if (kind === "image") {
    const image = await loadImage(source);
    return (asset: FileAsset) => (asset as ImageAsset).setRenderImage(image);
  }
  if (kind === "font") {
    const font = await loadFont(source);
    return (asset: FileAsset) => (asset as FontAsset).setFont(font);
  }
  const audio = await loadAudio(source);
  return (asset: FileAsset) => (asset as AudioAsset).setAudioSource(audio);
}

const kindOf = ({ isImage, isFont }: FileAsset) => (isImage ? "image" : isFont ? "font" : "audio");

/** Loads the file and its assets side by side, so that the first frame is whole. */
export async function withAssets(
  { assets = {} }: FileSchema,
  options: LooseOptions,
  load: (options?: FileOptions) => Promise<RiveFile>,
): Promise<RiveFile> {
  const sources = new Map(given(options.assets || undefined));
  const claims = Array.from(sources, ([name, source]) => ({
    schema: lookUp("asset", assets, name),
    source: source as AssetSource | null,
    places: [] as FileAsset[],
  }));
  const absent = Object.entries(assets).flatMap(([name, { location }]) =>
    location === "referenced" && !sources.has(name) ? JSON.stringify(name) : [],
  );
  const ownLoader = fileOptionsOf(options).assetLoader;
  if (absent.length > 0 && options.assets !== false) {
    throw new TypeError(
      `The file needs the assets ${absent.join(", ")}. Give each a source or null, or pass assets: false.`,
    );
  }

  const loading = load({
    assetLoader(asset, bytes) {
      const uniqueName = asset.uniqueFilename.replace(/\.[^.]*$/, "");
      const claim = claims.find(
        ({ schema }) => schema.uniqueName === uniqueName && schema.kind === kindOf(asset),
      );
      claim?.places.push(asset);
      return !!claim || (ownLoader?.(asset, bytes) ?? false);
    },
  });
  const decoding = claims.map(async ({ schema, source, places }) => {
    const put = source === null ? undefined : await decode(schema, source);
    return () => places.forEach((place) => put?.(place));
  });
  try {
    const [file, fills] = await Promise.all([loading, Promise.all(decoding)]);
    for (const fill of fills) fill();
    return file;
  } catch (error) {
    loading.then(
      (file) => file.cleanup(),
      () => {},
    );
    throw error;
  }
}
