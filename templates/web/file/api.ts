// The types of a player. `F` is the type of `riveFile`, `A` an artboard and `M` a machine of it.
import type { FileOptions } from "../load.js";
import type { Alignment, Fit, Rive, RiveParameters } from "../rive.js";
import type { RequiredSource, Source } from "../source.js";
import type { DataControls, DataOptions, Unsubscribe } from "./data-api.js";
import type { Field, IfAny, Item, Keys } from "./schema.js";

export type ArtboardName<F> = Keys<Field<F, "artboards">>;
export type DefaultArtboard<F> = Field<F, "defaultArtboard", never> & ArtboardName<F>;
type ArtboardOf<F, A> = Field<Field<F, "artboards">, A>;

/** `null` stands for no machine: the artboard then plays an animation. */
export type MachineName<F, A> = A extends unknown
  ? Keys<Field<ArtboardOf<F, A>, "stateMachines">> | null
  : never;
export type DefaultMachine<F, A> = Extract<
  A extends unknown ? Field<ArtboardOf<F, A>, "defaultStateMachine", null> : never,
  MachineName<F, A>
>;
/** Where the code chooses between artboards, each goes with those of the machines that are its own. */
type MachineOf<F, A, M> = A extends unknown
  ? Field<Field<ArtboardOf<F, A>, "stateMachines">, Extract<M, MachineName<F, A>>>
  : never;
/** The artboards that have none of these machines. */
type Lacking<F, A, M> = A extends unknown ? IfAny<Extract<M, MachineName<F, A>>, never, A> : never;
/** Where the code chooses between artboards or machines, a listener can hear from any of them. */
type ItemsOfEach<Owner, List> = Owner extends unknown ? Item<Field<Owner, List>> : never;

export type InputsOf<F, A, M> = Field<MachineOf<F, A, M>, "inputs"> &
  Field<ArtboardOf<F, A>, "nestedInputs">;
export type InputName<I> = Keys<I, { type: "number" | "boolean" }>;
export type TriggerName<I> = Keys<I, { type: "trigger" }>;
export type InputValue<I, Name> =
  Field<I, Name> extends { values: infer Members }
    ? Members[keyof Members]
    : Field<I, Name> extends { type: "boolean" }
      ? boolean
      : number;
/** A named value can be given by its name too. */
export type InputChoice<I, Name> =
  Field<I, Name> extends { values: infer Members }
    ? Members[keyof Members] | Keys<Members>
    : InputValue<I, Name> | Keys<Field<Field<I, Name>, "suggested">>;
export type InputValues<I> = { readonly [Name in InputName<I>]?: InputChoice<I, Name> | undefined };

/** The inputs of the machine, and by path those of nested artboards: `Card/isOpen`. */
export interface Inputs<I> {
  get<Name extends InputName<I>>(name: Name): InputValue<I, Name>;
  set<Name extends InputName<I>>(name: Name, value: InputChoice<I, Name>): void;
  /** Sets several, and passes over those that are `undefined`. */
  assign(values: InputValues<I>): void;
  fire(name: TriggerName<I>): void;
  /** Reports each change, whether the app or the file made it. */
  on<Name extends InputName<I>>(
    name: Name,
    listener: (value: InputValue<I, Name>) => void,
  ): Unsubscribe;
}

export type TextName<F, A> = Keys<Field<ArtboardOf<F, A>, "textRuns">>;
export type TextValues<Name extends string> = { readonly [Each in Name]?: string | undefined };

/** The artboard's text runs, and by path those of nested artboards: `Card/caption`. */
export interface TextRuns<Name extends string> {
  get(name: Name): string;
  set(name: Name, text: string): void;
  /** Sets several, and passes over those that are `undefined`. */
  assign(values: TextValues<Name>): void;
  /** Reports each change, whether the app or the file made it. */
  on(name: Name, listener: (text: string) => void): Unsubscribe;
}

type Primitives = { number: number; boolean: boolean; string: string };
type Payload<E> = E extends { name: infer Name; type: infer Type }
  ? {
      readonly name: Name;
      readonly type: Type;
      /** How many seconds ago, within the last frame, it happened. */
      readonly delay: number;
      readonly properties: {
        readonly [Key in keyof Field<E, "properties">]: Field<
          Primitives,
          Field<E, "properties">[Key]
        >;
      };
    } & (Type extends "openUrl" ? { readonly url: string; readonly target: string } : unknown)
  : never;

/** The events of an artboard, told apart by `name` and by `type`. */
export type EventOf<F, A> = Payload<ItemsOfEach<ArtboardOf<F, A>, "events">>;
/** `undefined` if one of the artboards has no events. */
type NoEvents<F, A> = A extends unknown ? IfAny<EventOf<F, A>, never> : never;
export type EventName<E> = E extends { name: infer Name extends string } ? Name : never;

/** An open-URL event is only reported. Whether to follow it is the app's choice. */
export interface Events<E> {
  on<Name extends `${EventName<E>}`>(
    name: Name,
    listener: (event: Extract<E, { name: Name }>) => void,
  ): Unsubscribe;
  onAny(listener: (event: E) => void): Unsubscribe;
}

/** A state goes by the name of the animation that it plays. */
export type StateName<F, A, M> = ItemsOfEach<MachineOf<F, A, M>, "states">;
export type ViewModelOf<F, A> = Field<ArtboardOf<F, A>, "viewModel", never>;

export interface LayoutOptions {
  /** How the artboard fills the canvas. The default is `contain`. */
  fit?: `${Fit}` | undefined;
  alignment?: `${Alignment}` | undefined;
  /** Under the fit `layout`, how many CSS pixels one unit of the artboard takes. The default is 1. */
  layoutScaleFactor?: number | undefined;
}

/** What every player has, whatever its file holds. */
export interface Playback {
  /** The Rive instance underneath. It is of no use after `destroy`. */
  readonly rive: Rive;
  /** Whether the app has paused it. Being off screen does not count. */
  readonly paused: boolean;
  /** Goes on after a pause, or plays an animation that has ended again. */
  play(): void;
  pause(): void;
  /** Changes the given parts of the layout. One that is `undefined` returns to its default. */
  setLayout(layout: LayoutOptions): void;
  /** Stops it and frees what it holds. Later calls do nothing, and `get` repeats its last answer. */
  destroy(): void;
}

/** A part is `undefined` when the artboard has nothing for it. */
export interface Player<F, A, M> extends Playback, DataControls<F, ViewModelOf<F, A>> {
  readonly artboard: A;
  readonly stateMachine: M;
  readonly inputs: IfAny<keyof InputsOf<F, A, M>, Inputs<InputsOf<F, A, M>>>;
  readonly text: IfAny<TextName<F, A>, TextRuns<TextName<F, A>>>;
  readonly events: IfAny<EventOf<F, A>, Events<EventOf<F, A>> | NoEvents<F, A>>;
  /** Reports each state that the machine enters. */
  onState(listener: (state: StateName<F, A, M>) => void): Unsubscribe;
}

/** A URL to fetch, or the bytes themselves. */
export type AssetSource = Source;

type Referenced<F> = Keys<Field<F, "assets">, { location: "referenced" }>;
type Assets<F> = { readonly [Name in Referenced<F>]: AssetSource | null } & {
  readonly [Name in Exclude<Keys<Field<F, "assets">>, Referenced<F>>]?:
    AssetSource | null | undefined;
};

export type AssetOptions<F> = IfAny<
  Referenced<F>,
  {
    /** Each asset that the file refers to but lacks. `null` does without one, `false` without all. */
    assets: Assets<F> | false;
  },
  {
    /** Replacements for the file's own assets. */
    assets?: IfAny<Keys<Field<F, "assets">>, Assets<F>> | undefined;
  }
>;

type Managed = "canvas" | "src" | "buffer" | "riveFile" | "artboard" | "animations" | "autoplay";
type AlsoManaged = "stateMachine" | "stateMachines" | "autoBind" | "assetLoader";

/** The options that are the same for every file. */
export interface CommonOptions extends LayoutOptions {
  /** The URL or the bytes of the `.riv`. Players with the same `src` and `assets` share one parse. */
  src?: Source | undefined;
  /** Aborting it cancels the load, or destroys the player. */
  signal?: AbortSignal | undefined;
  /** `false` starts it paused. */
  autoplay?: boolean | undefined;
  /** `false` keeps it running while it is off screen. */
  pauseOffscreen?: boolean | undefined;
  /** Called when a player that has loaded can no longer draw. Without this, the error is logged. */
  onError?: ((error: Error) => void) | undefined;
  /** Options for the Rive instance underneath. */
  rive?: Omit<RiveParameters, Managed | AlsoManaged> | undefined;
  /** Options for the shared Rive file. Players with equal ones share a parse, and the first `assetLoader`. */
  file?: FileOptions | undefined;
}

export interface SceneOptions<F, A, M> extends CommonOptions, DataOptions<F, ViewModelOf<F, A>> {
  /** The default is the file's first. */
  artboard?: A | undefined;
  /** The default is the one that the designer chose, else the first. `null` plays an animation. */
  stateMachine?: (M & IfAny<Lacking<F, A, M>, never, unknown>) | undefined;
  /** What to play when there is no machine. The default is the first. */
  animation?: (M extends null ? Item<Field<ArtboardOf<F, A>, "animations">> : never) | undefined;
  /** Values to set before the first frame. */
  inputs?: IfAny<InputName<InputsOf<F, A, M>>, InputValues<InputsOf<F, A, M>>> | undefined;
  /** Text to set before the first frame. */
  text?: IfAny<TextName<F, A>, TextValues<TextName<F, A>>> | undefined;
}

export type PlayerOptions<F, A, M> = SceneOptions<F, A, M> & AssetOptions<F> & RequiredSource<F>;
