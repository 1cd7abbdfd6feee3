// One button for each icon. Every icon is a whole artboard that holds all the others, so only the
// tiles near the screen have one, and only the tile in use keeps drawing.
import type { Pack } from "../../../../../templates/core/pack.js";
import type { IconHandle, IconOptions } from "../../../../../templates/web/icon.js";
import type { Choice, GalleryData } from "../data.js";
import { fill, h } from "../dom.js";
import type { Look } from "./look.js";
import { makeQueue } from "./queue.js";

export type LiveIcon = IconHandle<Pack>;

/** Starts an icon in the current look. */
export type Draw = (canvas: HTMLCanvasElement, options: Partial<IconOptions<Pack>>) => LiveIcon;

export interface Tile {
  readonly choice: Choice;
  readonly element: HTMLButtonElement;
}

export interface Tiles {
  readonly all: readonly Tile[];
  mark(chosen: Choice): void;
  restyle(changes: Partial<Look>): void;
  fire(trigger: string): void;
}

/** How long, in milliseconds, an icon goes on drawing after a hover, to come back to rest. */
const WIND_DOWN = 1500;

const isHovered = (element: Element) => element.matches(":hover, :focus-visible");

export function makeTiles(
  { choices }: GalleryData,
  draw: Draw,
  signal: AbortSignal,
  onPick: (icon: Choice) => void,
): Tiles {
  const live = new Map<Element, LiveIcon>();
  const choiceOf = new Map<Element, Choice>();
  const waiting = makeQueue((element: Element) => {
    const canvas = h("canvas");
    element.firstElementChild?.append(canvas);
    const onLoad = () => isHovered(element) && stir(element);
    live.set(element, draw(canvas, { icon: choiceOf.get(element)?.value, freeze: true, onLoad }));
  });
  const timers = new Map<Element, number>();

  /** Lets an icon move while it is hovered, and for a while after. */
  function stir(element: Element): void {
    const hovered = isHovered(element);
    const icon = live.get(element);
    // The file's own listeners know only the pointer, and only over the canvas.
    icon?.set({ freeze: false, hovered });
    clearTimeout(timers.get(element));
    const rest = () => icon?.set({ freeze: true });
    if (!hovered) timers.set(element, window.setTimeout(rest, WIND_DOWN));
  }

  function stop(element: Element): void {
    waiting.delete(element);
    live.get(element)?.destroy();
    if (live.delete(element) && element.firstElementChild) fill(element.firstElementChild);
  }

  function onEntries(entries: IntersectionObserverEntry[]): void {
    for (const { target, isIntersecting } of entries) {
      if (!isIntersecting) stop(target);
      else if (!live.has(target)) waiting.add(target);
    }
  }
  const observer = new IntersectionObserver(onEntries, { rootMargin: "200px" });
  signal.addEventListener("abort", () => {
    observer.disconnect();
    for (const element of choiceOf.keys()) stop(element);
  });

  function makeTile(choice: Choice): Tile {
    const element = h(
      "button",
      { type: "button", class: "tile", title: choice.description ?? choice.label },
      h("span", { class: "art" }),
      h("span", { class: "name" }, choice.label),
      h("span", { class: "value" }, String(choice.value)),
    );
    for (const type of ["pointerenter", "pointerleave", "focus", "blur"])
      element.addEventListener(type, () => stir(element));
    element.addEventListener("click", () => {
      live.get(element)?.replay();
      onPick(choice);
    });
    choiceOf.set(element, choice);
    observer.observe(element);
    return { choice, element };
  }

  const all = choices.icon.map(makeTile);
  return {
    all,
    mark(chosen) {
      for (const { choice, element } of all)
        element.ariaCurrent = choice === chosen ? "true" : null;
    },
    restyle: (changes) => live.forEach((icon) => icon.set(changes)),
    fire(trigger) {
      for (const [element, icon] of live) {
        stir(element);
        icon.fire(trigger);
      }
    },
  };
}
