// What `inspect` reports. docs/checking-files.md describes it, so fields can only be added.
import type { Problem } from "../../base/problems.js";
import type { PropertyModel } from "../../model/types.js";

export interface InspectOptions {
  /** The config that a pack's name is looked up in, or `false` for none. By default, the nearest. */
  readonly config?: string | false | undefined;
  /** The folder against which paths are resolved. The default is the current one. */
  readonly cwd?: string | undefined;
  /** A file to use instead of the `NAMING.md` that is found. */
  readonly naming?: string | undefined;
  /** Looks names up among the sample packs. */
  readonly sample?: boolean | undefined;
}

export type Inspection = InspectedFile | UnreadableFile;

export interface UnreadableFile {
  readonly file: string;
  /** The cause and the fix. */
  readonly error: string;
}

/** Lists keep the file's order, and its duplicates. */
export interface InspectedFile {
  /** The path as it was given. */
  readonly file: string;
  readonly format: { readonly major: number; readonly minor: number };
  /** Where the icons are, if the file is an icon pack. */
  readonly pack?: { readonly artboard: string; readonly stateMachine: string } | undefined;
  readonly artboards: readonly InspectedArtboard[];
  readonly viewModels: readonly InspectedViewModel[];
  readonly enums: readonly { readonly name: string; readonly values: readonly string[] }[];
  readonly assets: readonly {
    readonly name: string;
    readonly kind: "image" | "font" | "audio";
    readonly location: "embedded" | "hosted" | "referenced";
    readonly uniqueName: string;
  }[];
  readonly warnings: readonly Problem[];
}

export interface InspectedArtboard {
  readonly name: string;
  readonly width: number;
  readonly height: number;
  /** The machine that the designer chose, if any. */
  readonly defaultStateMachine?: string | undefined;
  readonly viewModel?: string | undefined;
  readonly animations: readonly {
    readonly name: string;
    /** One pass at speed 1, in milliseconds. */
    readonly duration: number;
    readonly loops: boolean;
  }[];
  readonly stateMachines: readonly {
    readonly name: string;
    readonly inputs: readonly InspectedInput[];
    /** The animations that its states play, each once. */
    readonly states: readonly { readonly name: string }[];
  }[];
  readonly events: readonly {
    readonly name: string;
    readonly type: "general" | "openUrl" | "audio";
    readonly url?: string | undefined;
    readonly target?: string | undefined;
    readonly properties: readonly {
      readonly name: string;
      readonly type: "number" | "boolean" | "string";
      readonly default: number | boolean | string;
    }[];
  }[];
  readonly textRuns: readonly InspectedTextRun[];
  readonly nestedInputs: readonly (InspectedInput & { readonly path: string })[];
  readonly nestedTextRuns: readonly (InspectedTextRun & { readonly path: string })[];
}

export interface InspectedInput {
  readonly name: string;
  readonly type: "number" | "boolean" | "trigger";
  readonly default?: number | boolean | undefined;
  /** Its named values, as in a pack. */
  readonly values?: readonly { readonly name: string; readonly value: number }[] | undefined;
}

export interface InspectedTextRun {
  readonly name: string;
  readonly text: string;
}

export interface InspectedViewModel {
  readonly name: string;
  readonly global: boolean;
  readonly instances: readonly string[];
  readonly properties: readonly {
    readonly name: string;
    readonly type: PropertyModel["type"] | "unknown";
    /** The custom enum that it holds. A system enum has no name. */
    readonly enum?: string | undefined;
    readonly viewModel?: string | undefined;
  }[];
  /** What a path can reach from it: `Coin/Item_Value`. */
  readonly paths: readonly { readonly path: string; readonly type: PropertyModel["type"] }[];
}
