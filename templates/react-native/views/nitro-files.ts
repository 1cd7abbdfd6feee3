import { RiveFileFactory, type RiveFile } from "@rive-app/react-native";
import { useEffect, useState } from "react";
import { Image } from "react-native";
import type { Asset, SurfaceProps } from "../backend.js";
import { toError, useLatest } from "../connect.js";

const files = new Map<string, { readonly loading: Promise<RiveFile>; users: number }>();

type Wanted = Pick<SurfaceProps<never>, "src" | "assets" | "converted" | "onError">;

function resolveAsset({ source, type }: Asset) {
  if (typeof source !== "number") return { sourceUrl: source.uri, type };
  const uri = Image.resolveAssetSource(source)?.uri;
  if (!uri) throw new Error("Cannot find an asset. Add its extension to Metro's assetExts.");
  return { sourceAssetId: uri, type };
}

async function load({ src, assets = {}, converted }: Wanted): Promise<RiveFile> {
  const entries = Object.entries(assets).map(([name, asset]) => [name, resolveAsset(asset)]);
  const file = await RiveFileFactory.fromSource(src, Object.fromEntries(entries));
  if (converted === undefined || (await file.getViewModelNamesAsync()).includes(converted)) {
    return file;
  }
  // Rive would show a blank view, and on Android report nothing.
  file.dispose();
  throw new Error(
    `The file in src has no view model "${converted}", so its inputs were not converted. Use the copy that omnifx-codegen writes to "copyTo", and not the original file.`,
  );
}

/** Loads a file once, however many views show it, and disposes of it after the last. */
export function useSharedFile(wanted: Wanted): RiveFile | undefined {
  const latest = useLatest(wanted);
  const [file, setFile] = useState<RiveFile>();
  useEffect(() => {
    const { src, assets = {}, converted } = latest.current;
    const key = JSON.stringify([src, assets, converted]);
    const entry = files.get(key) ?? { loading: load(latest.current), users: 0 };
    const forget = () => files.get(key) === entry && files.delete(key);
    let isMounted = true;
    files.set(key, entry);
    entry.users++;
    entry.loading.then(
      (loaded) => isMounted && setFile(loaded),
      (error: unknown) => {
        // The next view tries again.
        forget();
        if (isMounted) latest.current.onError(toError(error));
      },
    );
    return () => {
      isMounted = false;
      entry.users--;
      // Not at once: a view that replaces this one, as in StrictMode, takes the file over.
      entry.loading
        .then((loaded) => entry.users === 0 && forget() && loaded.dispose())
        .catch(() => {});
    };
  }, [latest]);
  return file;
}
