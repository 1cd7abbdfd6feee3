// What the Svelte components share. It uses runes, which is why its name has `.svelte` in it.
import { untrack } from "svelte";
import type { Followed } from "../components/binding.js";
import { dashCase } from "../web/letter-case.js";

export type CanvasSource = () => HTMLCanvasElement | null | undefined;

/** Keeps a binding up to date until the current component is destroyed. */
export function follow<Options, Target>(
  binding: Followed<Options, Target>,
  canvas: () => Target | null | undefined,
  options: () => Options,
): void {
  // A getter can read more state than it gives back, and only another canvas is a reason to attach.
  const element = $derived(canvas() ?? null);
  // What the app's callbacks read must not become a dependency of these effects.
  $effect(() => {
    const next = options();
    untrack(() => binding.update(next));
  });
  $effect(() => {
    const next = element;
    untrack(() => binding.attach(next));
    return () => binding.attach(null);
  });
}

/** Svelte takes a style as text. The app's own comes last, and so wins. */
export function styleText(style: Record<string, string>, own: string | null | undefined): string {
  const ours = Object.entries(style).map(([name, value]) => `${dashCase(name)}:${value};`);
  return ours.join("") + (own ?? "");
}
