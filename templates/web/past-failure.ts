// Rive reports a failed load once, and keeps no record of it for those who come later.
import { internalsOf } from "./internals.js";
import { loadRuntime, type Rive } from "./rive.js";
import { readSource } from "./source.js";

/** In milliseconds. Most loads end sooner, and are then not fetched a second time. */
const PATIENCE = 1000;

const pause = (milliseconds: number) => new Promise((done) => setTimeout(done, milliseconds));

/** Rejects if an instance that has not loaded never will. It may resolve though it will not. */
export async function findPastFailure(rive: Rive, signal: AbortSignal): Promise<void> {
  const state = internalsOf(rive);
  const isWaiting = () => !signal.aborted && !rive.activeArtboard;
  await pause(0);
  if (!isWaiting()) return;
  if (state.destroyed) throw new Error("it has been cleaned up");
  if (state.file) throw new Error("the file lacks its artboard or its state machine");
  if (state.riveFile?.file === null) throw new Error("its file could not be parsed");

  await pause(PATIENCE);
  if (!isWaiting() || state.riveFile?.buffer) return;
  if (!state.runtime) {
    const { Rive: Ours, RuntimeLoader } = await loadRuntime();
    if (!(rive instanceof Ours)) return;
    // An instance that was still waiting for the WebAssembly gets it before we do.
    await RuntimeLoader.awaitInstance();
    if (!state.runtime) throw new Error("Rive's WebAssembly had failed to load");
  } else if (rive.source) {
    // Its own request began earlier, so by now it has been answered too.
    await readSource(rive.source);
    await pause(PATIENCE * 3);
    if (isWaiting() && !state.riveFile?.buffer) throw new Error("its request had failed");
  }
}
