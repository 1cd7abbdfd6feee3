// What describes a target. The config, the schema, `init` and the preview page all derive from it.
import type { Model, Pack } from "../model/types.js";
import type { RenderOptions } from "./render-options.js";
import type { Example, FirstIcon, IconSyntax, SnippetContext } from "./snippet.js";

export type { RenderOptions };

export interface Target {
  /** As `--target` takes it, and the name of its folder in `templates/`. */
  readonly name: string;
  /** Other words that people try for it. An error then suggests the name. */
  readonly aliases: readonly string[];
  /** Which of Rive's npm packages its code imports, if any. */
  readonly rive?: "web" | "react-native";
  /** Whether it is a default for an app that has these npm packages. */
  isWantedBy?(packages: ReadonlySet<string>): boolean;
  /** Where `init` puts the output, if the project is of a kind that this target knows. */
  placeIn?(project: ProjectFolder): Placement | undefined;
  /**
   * Looks at the nearest project that `placeIn` knows, on every run.
   *
   * @param out The folder that holds the output folders, relative to the project.
   */
  examine?(project: ProjectFolder, out: string): Examination;
  /**
   * Its files. Whatever they import from `./runtime/…` comes along by itself: `runtime/web/icon.ts`
   * is `templates/web/icon.ts`, and is written to the folder that all outputs share.
   */
  files(model: Model, options: RenderOptions): TargetFile[];
  /** How its code draws an icon, for the preview page and for `example`. */
  iconSyntax?(pack: Pack, context: SnippetContext): IconSyntax;
  /** The code that `init` prints. `icon` is absent for a file that is not an icon pack. */
  example?(context: SnippetContext, icon: FirstIcon | undefined): Example | undefined;
}

/** An app's folder. Paths are relative to it. */
export interface ProjectFolder {
  readonly packages: ReadonlySet<string>;
  has(path: string): boolean;
  /** The folders of an installed npm package that its code can import, nearest first. */
  copiesOf(name: string): string[];
  foldersIn(path: string): string[];
  /** Its files and folders. */
  namesIn(path: string): string[];
  /** A file's text, or an empty one. */
  read(path: string): string;
}

export interface Examination {
  /** The project's Rive SDK, if it is older or newer than the target supports. */
  readonly unsupportedSdk?: UnsupportedSdk | undefined;
  /** Present if the project's build does not look in the output folder. */
  readonly misplaced?: Misplaced | undefined;
  /** Templates whose output this project could not build, or is better off without. */
  readonly leftOut?: readonly string[] | undefined;
}

export interface Misplaced {
  /** Where the build does look, such as `lib/`. */
  readonly where: string;
  /** An output folder that it would find. */
  readonly out: string;
  /** Another fix, as a whole sentence. */
  readonly otherwise?: string | undefined;
}

export interface UnsupportedSdk {
  /** The file that gives its version. */
  readonly file: string;
  readonly name: string;
  readonly version: string;
  readonly wanted: string;
  /** Whether it is past the next breaking release, and not before the wanted one. */
  readonly isTooNew: boolean;
  /** How to get the wanted version, as a whole sentence. */
  readonly install: string;
}

export interface Placement {
  readonly out: string;
  /** Where a `.riv` is copied to, unless it lies below `served` already. */
  readonly copyTo: string;
  /** The folder whose files the app can load at run time. `copyTo` by default. */
  readonly served?: string;
  /** The URL of that folder. `/` by default. */
  readonly servedAt?: string;
}

/** One file of a target. Paths are relative, with forward slashes. */
export interface TargetFile {
  /** Where it goes in the output folder. */
  readonly path: string;
  /** Where it comes from in `templates/`. A `.hbs` is rendered; any other file is copied. */
  readonly template: string;
  /** Fields that the template sees beside those of the model. */
  readonly context?: object;
}

export interface OutputFile {
  /** Relative to the output folder. That of a shared file starts with `../`. */
  readonly path: string;
  readonly text: string;
}
