// The model: plain data with every identifier resolved. It is the context of every template, and
// docs/templates.md describes it to users, so its fields can be added to but not changed.
import type { Operator, PropertyType } from "../read/riv/document.js";

export interface Named {
  /** The exact string in the Rive file. */
  readonly name: string;
  /** A PascalCase identifier, unique in its list. It starts with `_` if the name has a digit first. */
  readonly id: string;
}

export interface Model extends Named {
  /** The name to serve the file under, such as `omnifx_studio.riv`. */
  readonly fileName: string;
  /** The 32-bit FNV-1a hash of the file, by which an app notices that it loaded another. */
  readonly fingerprint: number;
  /** Whether the file is one of this project's sample packs. */
  readonly sample: boolean;
  /** Present when the file is an icon pack. */
  readonly pack: Pack | undefined;
  /** Whether to emit the adapters that serve any Rive file. A plain icon pack needs none. */
  readonly general: boolean;
  /** Every number input that has named values, a pack's four included. */
  readonly valueSets: readonly ValueSet[];
  /** For other number inputs, the whole values that their machines single out. Any number still fits those. */
  readonly suggestedSets: readonly ValueSet[];
  /** A name appears once in each list: runtimes can only reach the first of its bearers. */
  readonly artboards: readonly ArtboardModel[];
  readonly viewModels: readonly ViewModelModel[];
  readonly enums: readonly EnumModel[];
  readonly assets: readonly AssetModel[];
  readonly uses: Uses;
}

export interface Pack {
  readonly artboard: string;
  readonly stateMachine: string;
  /** Under the setting `convertInputs`, what icons play in place of `stateMachine` and its inputs. */
  readonly viewModel?: PackViewModel | undefined;
  /** Only for an icon set, where each icon is an artboard of its own, and nothing morphs. */
  readonly artboards?: readonly IconArtboard[] | undefined;
  /** Those of the manual's inputs that the controller sets and the file has. */
  readonly inputs: readonly string[];
  readonly icon: ValueSet;
  readonly color: ValueSet;
  readonly background: ValueSet;
  readonly hover: ValueSet;
  /** Whether the file has the boolean input `Hover`. */
  readonly hasHover: boolean;
  /** The machine's inputs beyond those of the manual. */
  readonly extraInputs: readonly InputModel[];
  /** The inputs of which a change shows only once `ClickTrigger` has fired. */
  readonly triggeredInputs: readonly string[];
  readonly timing: Timing;
  /** Under the setting `stills`, the artwork that `stills.ts` holds. */
  readonly stills?: object | undefined;
  /** With the SVG renderer, the artwork and the frames that `recording.ts` holds. */
  readonly recording?: object | undefined;
  /** For each icon, and 0 for none, the state whose entry shows that it has begun to open. */
  readonly openings: readonly { readonly value: number; readonly state: string }[];
}

/** The artboard's view model in the converted copy. Each input is a property of the same name. */
export interface PackViewModel {
  readonly name: string;
  /** The twin of the pack's state machine, which reads the view model and has no inputs. */
  readonly stateMachine: string;
  /** The exceptions, by input: those beyond the manual's whose names a property could not have. */
  readonly renamed?: Readonly<Record<string, string>> | undefined;
}

export interface IconArtboard {
  readonly value: number;
  readonly artboard: string;
  /** Without one, its first animation plays. */
  readonly stateMachine: string | undefined;
  /** Under the setting `convertInputs`, if that machine has inputs. */
  readonly viewModel?: PackViewModel | undefined;
}

/** Worst cases over all icons, in whole milliseconds of animation time. */
export interface Timing {
  /** How long the machine can ignore `ClickTrigger` after it has read `IconIndex`. */
  readonly deaf: number;
  /** From a trigger that is heard until the machine reads `IconIndex`. */
  readonly close: number;
  /** From then until the icon is at rest. */
  readonly open: number;
  /** How long a change of any other input takes to show in full. */
  readonly style: number;
  /** How many frames one of these times can overrun by: one for each wait that follows another. */
  readonly overruns: number;
}

/** The named values of one number input. */
export interface ValueSet {
  /** The type's name, such as `Icon`. */
  readonly id: string;
  /** The input's name, such as `IconIndex`. */
  readonly input: string;
  /** What decided which values exist: the state machine, `NAMING.md` or the OMNI-FX manual. */
  readonly origin: "file" | "naming" | "manual";
  readonly min: number;
  readonly max: number;
  /** In order of value; never empty. */
  readonly members: readonly Member[];
}

export interface Member {
  readonly id: string;
  readonly value: number;
  /** The name for people: `Blush Pink`. */
  readonly label: string;
  readonly description: string | undefined;
  /** The animation that the value leads to. */
  readonly animation: string | undefined;
  /** For a colour or background, `#rrggbb`. */
  readonly color: string | undefined;
  /** For an icon under `--pictures`, an SVG as a `data:` URL. */
  readonly picture?: string | undefined;
}

export interface ArtboardModel extends Named {
  readonly width: number;
  readonly height: number;
  /** The machine that the designer chose, else the first. Never the `twin` of another. */
  readonly defaultStateMachine: Named | undefined;
  readonly viewModel: Named | undefined;
  readonly animations: readonly Named[];
  readonly stateMachines: readonly MachineModel[];
  /** The inputs that its nested artboards expose, at any depth. */
  readonly nestedInputs: readonly InputModel[];
  /** Its own runs, then those of its nested artboards. */
  readonly textRuns: readonly TextRunModel[];
  /** Two events share a name here only when their type or properties differ. */
  readonly events: readonly EventModel[];
}

export interface MachineModel extends Named {
  readonly inputs: readonly InputModel[];
  /** The names that state changes report: those of the animations that its states play. */
  readonly states: readonly Named[];
  /** Under the setting `convertInputs`, the machine that does the same from the view model. */
  readonly twin?: Named | undefined;
}

export interface Located extends Named {
  /** The nested artboards that lead to it, such as `Card/Button`. Empty for the artboard's own. */
  readonly path: string;
}

export interface InputModel extends Located {
  readonly type: "number" | "boolean" | "trigger";
  readonly default: number | boolean | undefined;
  /** The `id` of the value set that names its values. */
  readonly valueSet: string | undefined;
  /** Under the setting `convertInputs`, the property of the artboard's view model that the twin reads. */
  readonly property?: string | undefined;
  /** What it must be for the machine's layers to leave their entry states, if that depends on it. */
  readonly entry?: readonly (readonly (readonly InputTest[])[])[] | undefined;
}

export type InputTest = readonly [operator: Operator, value: number];

export interface TextRunModel extends Located {
  readonly text: string;
}

export interface EventModel extends Named {
  readonly type: "general" | "openUrl" | "audio";
  readonly url: string | undefined;
  readonly target: string | undefined;
  readonly properties: readonly EventPropertyModel[];
}

export interface EventPropertyModel extends Named {
  readonly type: "number" | "boolean" | "string";
  readonly default: number | boolean | string;
}

export interface ViewModelModel extends Named {
  readonly global: boolean;
  /** Whether it leads to a view model that holds itself. A blank instance then crashes runtimes. */
  readonly recursive: boolean;
  readonly instances: readonly Named[];
  /** Without those of an unknown type, and those that no path can name. */
  readonly properties: readonly PropertyModel[];
  /**
   * Its properties and those of nested view models, named by path: `Coin/Item_Value`. A reference
   * that can lead back to its own view model is listed but not followed.
   */
  readonly paths: readonly PropertyModel[];
}

export interface PropertyModel extends Named {
  readonly type: Exclude<PropertyType, "unknown">;
  /** The custom enum that it holds. Absent for a system enum, whose values runtimes do not list. */
  readonly enum: Named | undefined;
  /** The view model that it holds. */
  readonly viewModel: Named | undefined;
  /** Under the setting `convertInputs`, the input that it stands for, and that input's `valueSet`. */
  readonly input?: string | undefined;
  readonly valueSet?: string | undefined;
}

export interface EnumModel extends Named {
  readonly values: readonly Named[];
}

/** Assets can share a name; `uniqueName` tells them apart. */
export interface AssetModel extends Named {
  readonly kind: "image" | "font" | "audio";
  readonly location: "embedded" | "hosted" | "referenced";
  /** The name without its extension, then the asset's number: `Inter-594377`. */
  readonly uniqueName: string;
}

/** What the file has, so that templates emit no more than it needs. */
export interface Uses {
  readonly inputs: boolean;
  readonly nestedInputs: boolean;
  readonly textRuns: boolean;
  /** Whether it draws any text, and so may need fallback fonts. */
  readonly text: boolean;
  /** Whether it has layouts or scripts, which Rive's lite runtime leaves out. */
  readonly layouts: boolean;
  readonly scripts: boolean;
  readonly events: boolean;
  readonly viewModels: boolean;
  readonly assets: boolean;
  readonly referencedAssets: boolean;
}
