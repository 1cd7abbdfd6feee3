import type { Site } from "../../analysis/site.js";

/** The numbers of one generated type, by name. */
export type Values = ReadonlyMap<string, number>;

/** A pack, or another Rive file with named values, as the app's code knows it. */
export interface Bindings {
  readonly name: string;
  /** The absolute folder of its generated code. */
  readonly directory: string;
  /** Its generated `index.ts` or `index.js`, once that exists. */
  readonly index: string | undefined;
  /** The name that its `.riv` is served under, if it is an icon pack. */
  readonly fileName: string | undefined;
  /** By type, such as `Icon`. */
  readonly sets: ReadonlyMap<string, Values>;
}

/** The type for each option of an icon. */
export const OPTIONS: ReadonlyMap<string, string> = new Map([
  ["icon", "Icon"],
  ["color", "ColorStyle"],
  ["background", "BackgroundStyle"],
  ["hover", "HoverStyle"],
]);

/** The type for each input of a pack. */
export const INPUTS: ReadonlyMap<string, string> = new Map([
  ["IconIndex", "Icon"],
  ["ColorStyle", "ColorStyle"],
  ["BackgroundStyle", "BackgroundStyle"],
  ["HoverStyle", "HoverStyle"],
]);

export interface Use extends Site {
  readonly pack: string;
  readonly set: string;
  /** One of these two is missing when the pack has no such value. */
  readonly name: string | undefined;
  readonly value: number | undefined;
  /** `Icon.Menu`, `show("Menu")`, `show(2)`, or `input.value = 2`. */
  readonly form: "constant" | "name" | "number" | "raw";
  /** False when only a name suggests that this concerns the pack. */
  readonly certain: boolean;
}

export interface RawUse extends Use {
  readonly fixed: boolean;
  /** Why `--fix` leaves it alone. */
  readonly obstacle: string | undefined;
}

export interface Break extends Use {
  readonly cause: string;
}

export interface UsageReport {
  readonly packs: readonly {
    readonly name: string;
    readonly directory: string;
    /** By type, the names that no use mentions. */
    readonly unused: Readonly<Record<string, readonly string[]>>;
    /** The value for the setting `icons` that keeps every icon which the app uses. */
    readonly icons?: readonly (string | number)[];
    /** Those of `icons` that the generated code lacks. */
    readonly missingIcons?: readonly (string | number)[];
    /** Why there is no such list, as a sentence. */
    readonly whyNoIcons?: string;
  }[];
  readonly uses: readonly (Use | RawUse)[];
  /** The places that choose an icon at run time, and so may use any. */
  readonly dynamic: readonly (Site & { readonly pack: string })[];
  /** Present under `--pack`. */
  readonly against?: { readonly pack: string; readonly breaks: readonly Break[] };
}
