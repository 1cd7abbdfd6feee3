import type { Pack } from "../core/pack.js";
import type { Lifecycle } from "./handle.js";
import { awaitMoment, type LoadMoment } from "./load-moment.js";
import type { FileOptions } from "./load.js";
import { loadPack, whenRequested } from "./pack-file.js";
import { Retries } from "./retries.js";
import type { RiveFile } from "./rive.js";
import type { Source } from "./source.js";

export interface PackLoader {
  /** Loads when the moment has come, or when anything else asks for the same pack. */
  waitFor(moment: LoadMoment, canvas: HTMLCanvasElement): void;
  /** Ends that wait. At any other time, it does nothing. */
  loadNow(): void;
  /** Does nothing unless a load has failed. */
  tryAgain(): void;
}

/** Gets the pack's file for one icon, and reports failures to its lifecycle. */
export function createPackLoader(
  pack: Pack,
  source: Source,
  options: FileOptions,
  { signal, report }: Lifecycle,
  onLoad: (file: RiveFile) => void,
): PackLoader {
  const retries = new Retries(load);
  const tryAgain = () => retries.tryAgain();
  let isWaiting = false;

  function load(): void {
    if (!signal.aborted) loadPack(source, pack, options).then(onLoad, onFailure);
  }

  function onFailure(error: Error): void {
    if (signal.aborted) return;
    // Another icon's attempt is a reason too, and costs this one nothing.
    whenRequested(source, retries.wait(), tryAgain);
    if (retries.isNews(error)) report(error);
  }

  function loadNow(): void {
    if (!isWaiting) return;
    isWaiting = false;
    load();
  }

  function waitFor(moment: LoadMoment, canvas: HTMLCanvasElement): void {
    isWaiting = true;
    awaitMoment(moment, canvas, signal, loadNow);
    // Once the pack is fetched anyway, the icon gets ready, so that its first change is a morph.
    if (isWaiting) whenRequested(source, signal, loadNow);
  }

  signal.addEventListener("abort", () => retries.reset());
  return { waitFor, loadNow, tryAgain };
}
