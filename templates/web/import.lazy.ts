// How Rive's code gets to the page: in a chunk of its own, once an icon or a player needs it.
import type { Runtime } from "./rive-package.js";

export const eagerRuntime: Runtime | undefined = undefined;

export async function importRuntime(): Promise<Runtime> {
  // Vite reports a failed import with an event, on which many apps reload the page. An icon has its
  // still and is no reason for that. Vite 8 sends none for a failure that this `then` handles.
  const { runtime, cause } = await import("./rive-package.js").then(
    // An older Vite gives nothing if the app has cancelled the event.
    (chunk?: { runtime: Runtime }) => ({ runtime: chunk?.runtime, cause: undefined }),
    (error: Error) => ({ runtime: undefined, cause: error }),
  );
  if (runtime) return runtime;
  const what = `Could not load the JavaScript chunk that holds Rive (${cause?.message ?? "the import failed"}).`;
  const advice = "If the site has been deployed again since this page loaded, reload the page.";
  throw Object.assign(new Error(`${what} ${advice}`, { cause }), { name: "RiveImportError" });
}
