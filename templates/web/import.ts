// How Rive's code gets to the page: with the rest of the app.
import { runtime, type Runtime } from "./rive-package.js";

export const eagerRuntime: Runtime | undefined = runtime;

export const importRuntime = (): Promise<Runtime> => Promise.resolve(runtime);
