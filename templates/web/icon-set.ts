// An icon set has an artboard for each icon. To the controller, it looks like a pack that morphs at once.
import type { Controller, Machine } from "../core/controller.js";
import type { IconArtboard, Pack } from "../core/pack.js";
import { listen } from "./drive.js";
import { bindViewModel, findInput, machineOf, restart } from "./inputs.js";
import type { Rive } from "./rive.js";
import { redraw } from "./surface.js";

const iconArtboard = (pack: Pack, icon = 1): IconArtboard => pack.artboards?.[icon] ?? pack;

/** What Rive is to play for an icon. A pack plays the same for all. */
export function sceneOf(
  pack: Pack,
  icon: number | undefined,
): { artboard: string; stateMachines?: string[] } {
  const scene = iconArtboard(pack, icon);
  const [{ artboard }, stateMachine] = [scene, machineOf(scene)];
  return stateMachine === undefined ? { artboard } : { artboard, stateMachines: [stateMachine] };
}

/** Switches a loaded instance between the artboards, and carries the inputs over. */
export function driveSet<P extends Pack>(
  pack: P,
  controller: Controller<P>,
  rive: Rive,
  canvas: HTMLCanvasElement,
  signal: AbortSignal,
): Machine {
  const values = new Map<string, number | boolean>();
  const { opacity } = canvas.style;
  const [first] =
    Object.entries(pack.artboards ?? {}).find(
      ([, each]) => each.artboard === rive.activeArtboard,
    ) ?? [];
  let playing = Number(first);
  let hasAdvanced = false;
  let isSwitching = false;

  const inputNamed = (name: string) =>
    Object.hasOwn(pack.extraInputs, name)
      ? findInput(iconArtboard(pack, playing), rive, name)
      : undefined;

  function setInput(name: string, value: number | boolean): void {
    values.set(name, value);
    const input = inputNamed(name);
    if (input && typeof input.value === typeof value) input.value = value;
  }

  // Rive always draws an artboard, so the hidden state is the canvas's.
  const showOrHide = () => (canvas.style.opacity = controller.icon === undefined ? "0" : opacity);

  function switchArtboard(): void {
    isSwitching = false;
    const { icon } = controller;
    if (signal.aborted) return;
    showOrHide();
    if (icon === undefined) return;
    playing = icon;
    restart(iconArtboard(pack, icon), rive, true);
    for (const [name, value] of values) setInput(name, value);
    redraw(rive);
  }

  function fire(name: string): void {
    if (name !== "ClickTrigger")
      return queueMicrotask(() => signal.aborted || inputNamed(name)?.fire());
    // The first icon is in place already. A later one must not replace its artboard in mid-frame.
    if (isSwitching || (!hasAdvanced && controller.icon === playing)) return;
    isSwitching = true;
    queueMicrotask(switchArtboard);
  }

  listen(rive, "advance", signal, (event) => {
    hasAdvanced = true;
    // An animation that has ended brings no more frames, so its icon is at rest.
    if (rive.isStopped) while (controller.morphing && !isSwitching) controller.advance(1);
    else if (rive.isPlaying) controller.advance((event.data as number) * 1000);
  });
  signal.addEventListener("abort", () => (canvas.style.opacity = opacity));
  bindViewModel(iconArtboard(pack, playing), rive);
  showOrHide();
  return { setNumber: setInput, setBoolean: setInput, fire };
}
