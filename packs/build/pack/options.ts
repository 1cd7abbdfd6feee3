import { BACKGROUNDS, COLORS, CORE_COLORS, PACKS, type PackName } from "./catalog.js";
import { DRAWINGS } from "./drawings.js";

export type Phase = "open" | "idle" | "hover" | "close";

/** What a naming function knows of the animation that it names. */
export interface AnimationInfo {
  readonly kind: "icon" | "color" | "background" | "other";
  /** Its name in the samples, such as `arrow_left_open`, `color_red` or `BG_1_paper`. */
  readonly usual: string;
  /** Its place in the file, from 0. */
  readonly index: number;
  /** The value's name without affixes, such as `arrow_left`. For "other", the usual name. */
  readonly stem: string;
  readonly value?: number;
  readonly phase?: Phase;
}

export interface PackOptions {
  /** The sample to start from. Starter by default. */
  readonly pack?: PackName;
  /** How many, or their names from value 1. Past the samples' own, artwork repeats. */
  readonly icons?: number | readonly string[];
  readonly colors?: number | readonly string[];
  readonly backgrounds?: number | readonly string[];
  /** Adds hidden artwork and keyframes until the file is about this many bytes. */
  readonly padTo?: number;
  readonly animationName?: (animation: AnimationInfo) => string;
  /** 200 each by default. Rounded to frames of 1/60 s. */
  readonly openMs?: number;
  readonly closeMs?: number;
  /** Mixes each step of a morph into the next for this long. */
  readonly mixMs?: number;
  /** False stops any transition from being left while it mixes. */
  readonly earlyExit?: boolean;
  /**
   * Where an icon closes. By default each has a closing of its own. With `"any-state"` the any-state
   * leads to one collapse. With `"own-layer"` one layer picks the icon and another plays the morph.
   */
  readonly close?: "any-state" | "own-layer";
  /** Inputs whose transitions also wait for ClickTrigger. */
  readonly needTrigger?: readonly string[];
  /** Adds the inputs StrokeWeight, Loading and Pulse, which the vendor's manual does not have. */
  readonly extraInputs?: boolean;
  /** What fires ClickTrigger from the canvas. False leaves out all listeners. */
  readonly listener?: "click" | "down" | "up" | false;
  /** False leaves out the two layers that loop for ever. */
  readonly ambient?: boolean;
  /** False leaves out the node that marks a sample. */
  readonly marker?: boolean;
  readonly missingInputs?: readonly string[];
  /** Inputs that exist, but that no transition tests. */
  readonly untestedInputs?: readonly string[];
  /** `{ 3: 5 }` makes IconIndex 3 lead to the state of icon 5. */
  readonly redirectIcons?: Readonly<Record<number, number>>;
  /** Values to leave out. The others keep their numbers. */
  readonly dropIcons?: readonly number[];
  /** `{ 2: 3, 3: 2 }` swaps two icons, and `{ 7: 9 }` moves one. */
  readonly renumberIcons?: Readonly<Record<number, number>>;
}

export interface Entry {
  readonly value: number;
  /** As NAMING.md gives it. */
  readonly name: string;
  /** As animations spell it. */
  readonly stem: string;
}
export type IconEntry = Entry & { readonly drawing: string };
export type PaintEntry = Entry & { readonly rgb: number; readonly tint: number };

export interface Contents {
  readonly icons: readonly IconEntry[];
  readonly colors: readonly PaintEntry[];
  /** Without 0, which is no background. */
  readonly backgrounds: readonly PaintEntry[];
}

/** The values that a pack built with these options has, in order. */
export function packContents(options: PackOptions = {}): Contents {
  const { pack = "starter", dropIcons = [], renumberIcons = {} } = options;
  const { icons, colors, backgrounds } = { ...PACKS[pack], ...options };
  const paints = (...list: Parameters<typeof entries<(typeof COLORS)[number]>>): PaintEntry[] =>
    entries(...list).map(([entry, [, rgb, tint = rgb]]) => ({ ...entry, rgb, tint }));
  return {
    icons: entries(icons, DRAWINGS)
      .filter(([{ value }]) => !dropIcons.includes(value))
      .map(([{ value, name, stem }, [, drawing]]) => ({
        value: renumberIcons[value] ?? value,
        name,
        // The real Starter pack has this synonym too.
        stem: name === "Close" ? "cross" : stem,
        drawing,
      }))
      .sort((a, b) => a.value - b.value),
    colors: paints(colors, pack === "core" ? CORE_COLORS : COLORS),
    backgrounds: paints(backgrounds, BACKGROUNDS),
  };
}

function entries<T extends readonly [string, ...unknown[]]>(
  wanted: number | readonly string[],
  stock: readonly T[],
): [Entry, T][] {
  const names = typeof wanted === "number" ? Array<undefined>(wanted).fill(undefined) : wanted;
  return names.map((given, at) => {
    const item = stock.find(([name]) => name === given) ?? stock[at % stock.length];
    if (!item) throw new Error("There is no artwork to choose from.");
    const round = Math.floor(at / stock.length);
    const name = given ?? (round > 0 ? `${item[0]} ${round + 1}` : item[0]);
    return [{ value: at + 1, name, stem: name.toLowerCase().replaceAll(" ", "_") }, item];
  });
}

/** A fixed shuffle. Files made in Rive's editor keep nothing in order, so neither do samples. */
export function shuffled<T>(items: readonly T[]): T[] {
  return items
    .map((item, at) => ({ item, rank: Math.imul(at + 1, 0x9e3779b1) >>> 0 }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}
