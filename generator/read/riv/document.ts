// What a .riv holds, apart from its artwork. Lists keep the file's order, duplicates included,
// and numbers that refer to another list are indices that may point nowhere.

export interface RiveDocument {
  hasScripts: boolean;
  readonly version: { readonly major: number; readonly minor: number };
  readonly artboards: Artboard[];
  readonly viewModels: ViewModel[];
  readonly enums: DataEnum[];
  readonly assets: Asset[];
}

export interface Artboard {
  readonly name: string;
  readonly width: number;
  readonly height: number;
  readonly defaultStateMachine: number;
  readonly viewModel: number;
  readonly animations: Animation[];
  readonly stateMachines: StateMachine[];
  readonly events: RiveEvent[];
  /** Only runs whose name was exported can be reached. */
  readonly textRuns: TextRun[];
  readonly nested: NestedArtboard[];
  /** The names of its named groups. */
  readonly groups: string[];
  drawsText: boolean;
  hasLayouts: boolean;
}

export interface Animation {
  readonly name: string;
  /** The length of one pass at speed 1, in milliseconds. */
  readonly duration: number;
  readonly fps: number;
  readonly speed: number;
  readonly loops: boolean;
  /** The frame of its last key: nothing moves after it. */
  lastKey: number;
  /** The first colours that it sets, as 0xAARRGGBB. */
  readonly colors: number[];
}

export interface StateMachine {
  readonly name: string;
  /** An input of an unknown type keeps its index, as `undefined`. */
  readonly inputs: (Input | undefined)[];
  readonly layers: Layer[];
}

export type Input =
  | { readonly name: string; readonly type: "number"; readonly default: number }
  | { readonly name: string; readonly type: "boolean"; readonly default: boolean }
  | { readonly name: string; readonly type: "trigger" };

export interface Layer {
  readonly name: string;
  readonly states: State[];
}

export interface State {
  readonly kind: "entry" | "exit" | "any" | "animation" | "other";
  readonly animation: Animation | undefined;
  readonly speed: number;
  /** Disabled transitions are left out. */
  readonly transitions: Transition[];
}

export interface Transition {
  readonly to: number;
  /** How long it blends, in milliseconds. */
  readonly mix: number;
  /** Whether the layer can move on while it blends. */
  readonly interruptible: boolean;
  /** How long its state must have played, in milliseconds. */
  readonly exitTime: number;
  readonly conditions: Condition[];
}

export type Operator = "==" | "!=" | "<=" | ">=" | "<" | ">";

export type Condition =
  | {
      readonly kind: "number";
      readonly input: number;
      readonly operator: Operator;
      readonly value: number;
    }
  | { readonly kind: "boolean"; readonly input: number; readonly value: boolean }
  | { readonly kind: "trigger" | "other"; readonly input: number };

export interface RiveEvent {
  readonly name: string;
  readonly type: "general" | "openUrl" | "audio";
  readonly url?: string;
  readonly target?: string;
  readonly properties: EventProperty[];
}

export interface EventProperty {
  readonly name: string;
  readonly type: "number" | "boolean" | "string";
  readonly default: number | boolean | string;
}

export interface TextRun {
  readonly name: string;
  readonly text: string;
}

export interface NestedArtboard {
  readonly name: string;
  readonly artboard: number;
  /** The machines that it plays, with the inputs that each exposes to its parent. */
  readonly machines: { readonly machine: number; readonly inputs: ExposedInput[] }[];
}

export interface ExposedInput {
  readonly index: number;
  /** What the parent sets it to at the start, in place of the machine's default. */
  readonly value: number | boolean | undefined;
}

export interface ViewModel {
  readonly name: string;
  readonly global: boolean;
  readonly instances: string[];
  readonly properties: Property[];
}

export type PropertyType =
  | "number"
  | "string"
  | "boolean"
  | "color"
  | "enum"
  | "trigger"
  | "list"
  | "listIndex"
  | "image"
  | "font"
  | "blob"
  | "artboard"
  | "viewModel"
  | "unknown";

export interface Property {
  readonly name: string;
  readonly type: PropertyType;
  /** The enum or view model that it holds. -1 for one of Rive's system enums. */
  readonly reference: number;
  readonly typeKey: number;
}

export interface DataEnum {
  readonly name: string;
  readonly values: string[];
}

export interface Asset {
  readonly name: string;
  readonly id: number;
  readonly kind: "image" | "font" | "audio";
  location: "embedded" | "hosted" | "referenced";
}
