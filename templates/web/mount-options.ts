import type { Style } from "../core/controller.js";
import type { Pack } from "../core/pack.js";
import type { HandleOptions } from "./handle.js";
import type { LoadMoment } from "./load-moment.js";
import type { FileOptions } from "./load.js";
import type { RiveParameters } from "./rive.js";
import type { Source } from "./source.js";

/** What `set` can change on an icon that has a canvas of its own. */
export interface MountSettings<P extends Pack> extends Style<P> {
  /** Holds the icon still between morphs, where it then costs nothing. It has no hover. */
  freeze?: boolean | undefined;
}

type Managed =
  | "canvas"
  | "src"
  | "buffer"
  | "riveFile"
  | "artboard"
  | "stateMachine"
  | "stateMachines"
  | "animations";

export interface MountOptions<P extends Pack> extends HandleOptions<P>, MountSettings<P> {
  /** The URL or the bytes of the pack's `.riv`. It is read and parsed once for all icons. */
  src?: Source | undefined;
  /** By default an icon loads when it nears the viewport, and `ready` waits for that. */
  lazy?: boolean | undefined;
  /** When Rive and the pack are fetched. `"visible"` by default. The others suit `stills`. */
  load?: LoadMoment | undefined;
  /** With `"parent"`, the hover effect also follows the pointer and the keyboard's focus on the icon's button or link. */
  hoverOn?: "icon" | "parent" | undefined;
  /** Options for the Rive instance underneath. */
  rive?: Omit<RiveParameters, Managed> | undefined;
  /** Options for the shared Rive file. Icons with equal ones share a parse, and the first `assetLoader`. */
  file?: FileOptions | undefined;
}
