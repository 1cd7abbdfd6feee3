// What the `preview` command puts in the page, as JSON.
import type { Pack } from "../../../../templates/core/pack.js";
import type { Recording } from "../../../../templates/svg/recording.js";
import type { ArtboardModel, EnumModel, ValueSet, ViewModelModel } from "../../../model/types.js";
import type { IconSyntax, SetName } from "../../../targets/snippet.js";

export interface PageData {
  /** What the page contains, and whether it may be shared. */
  readonly notice: string;
  readonly files: readonly FileData[];
}

export interface FileData {
  readonly name: string;
  readonly fileName: string;
  readonly fingerprint: number;
  readonly sample: boolean;
  readonly view: GalleryData | PlayerData;
}

export interface Choice {
  readonly id: string;
  readonly value: number;
  readonly label: string;
  readonly description?: string | undefined;
  readonly color?: string | undefined;
  /** The only theme in which an icon of this colour can be made out. */
  readonly theme?: "light" | "dark" | undefined;
}

export interface GalleryData {
  readonly kind: "gallery";
  readonly pack: Pack;
  /** With the SVG renderer, which the page then shows beside Rive. */
  readonly recording?: Recording | undefined;
  readonly choices: Readonly<Record<SetName, readonly Choice[]>>;
  /** The colour to start with. */
  readonly color: number;
  readonly snippets: readonly Snippet[];
  /** The target to start with. */
  readonly target: string;
}

export interface Snippet extends IconSyntax {
  readonly target: string;
}

export interface PlayerData {
  readonly kind: "player";
  readonly artboards: readonly ArtboardModel[];
  readonly viewModels: readonly ViewModelModel[];
  readonly enums: readonly EnumModel[];
  readonly valueSets: readonly ValueSet[];
  /** The names of the hosted and referenced assets, which the page does without. */
  readonly missingAssets: readonly string[];
}
