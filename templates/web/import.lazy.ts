// How Rive's code gets to the page: in a chunk of its own, once an icon or a player needs it.
import type { Runtime } from "./rive-package.js";

export const eagerRuntime: Runtime | undefined = undefined;

export const importRuntime = async (): Promise<Runtime> =>
  (await import("./rive-package.js")).runtime;
