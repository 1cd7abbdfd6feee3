// An SVG icon in a page: it draws in an `<svg>`, and follows the pointer and the visitor's settings.
import { nameOf, type Pack } from "../core/pack.js";
import { canDraw, setAttribute, watchMedia } from "../web/canvas.js";
import { watchAttributes } from "../web/markup.js";
import { watchParentHover } from "../web/parent-control.js";
import { viewBoxOf, type SvgNode } from "../web/stills/svg.js";
import { SvgIcon, type SvgControls, type SvgOptions, type Surroundings } from "./controls.js";
import { patch } from "./dom.js";
import type { RecordedPack } from "./recording.js";
import type { WithoutRive } from "./rive-only.js";

export interface SvgMountOptions<P extends Pack> extends SvgOptions<P>, WithoutRive {
  /** With `"parent"`, the hover effect also follows the pointer and the keyboard's focus on the icon's button or link. */
  hoverOn?: "icon" | "parent" | undefined;
  /** Called by a component that is given a wrong value. Without this, the error is logged. */
  onError?: ((error: Error) => void) | undefined;
}

export interface MountedSvg<P extends Pack> extends SvgControls<P> {
  /** An SVG icon has nothing to load, so this is resolved from the start. */
  readonly ready: Promise<void>;
}

export const DEFAULT_SIZE = 48;

const MEDIA = {
  reducesMotion: "(prefers-reduced-motion:reduce)",
  forcesColors: "(forced-colors:active)",
};

function watchSurroundings(
  svg: SVGSVGElement,
  followsParent: boolean,
  signal: AbortSignal,
  report: (changes: Surroundings) => void,
): void {
  for (const [name, query] of Object.entries(MEDIA)) {
    watchMedia(query, signal, (matches) => report({ [name]: matches }));
  }
  if (followsParent) return watchParentHover(svg, signal, (isPointedAt) => report({ isPointedAt }));
  function onPointer({ type, pointerType }: PointerEvent): void {
    report({ isPointedAt: type === "pointerenter" && pointerType !== "touch" });
  }
  svg.addEventListener("pointerenter", onPointer, { signal });
  svg.addEventListener("pointerleave", onPointer, { signal });
}

export function mountSvg<P extends RecordedPack>(
  pack: P,
  svg: SVGSVGElement,
  options: SvgMountOptions<P>,
): MountedSvg<P> {
  if (svg.localName !== "svg") {
    throw new TypeError(`The SVG renderer draws in an <svg>, and was given a <${svg.localName}>.`);
  }
  const aborter = new AbortController();
  const { signal } = aborter;
  let drawn: SvgNode[] | undefined;
  let icon: SvgIcon<P> | undefined = undefined;

  function draw(nodes: SvgNode[]): void {
    patch(svg, nodes, drawn);
    drawn = nodes;
  }

  // A simulated DOM has no media queries, and a unit test has no use for a morph.
  const first: Surroundings = { reducesMotion: !canDraw() };
  if (canDraw()) {
    watchSurroundings(svg, options.hoverOn === "parent", signal, (changes) =>
      icon ? icon.setSurroundings(changes) : Object.assign(first, changes),
    );
    addEventListener("beforeprint", () => icon?.finish(), { signal });
  }
  try {
    icon = new SvgIcon(pack, options, draw, first);
  } catch (error) {
    aborter.abort();
    throw error;
  }

  const { show, hide, destroy } = icon;
  const noteIcon = () => setAttribute(svg, "data-icon", nameOf(pack.icon, icon.icon));
  function describe(): void {
    const sides = svg.matches("[width],[height]") ? [] : ["width", "height"];
    for (const side of sides) svg.setAttribute(side, String(DEFAULT_SIZE));
    svg.setAttribute("viewBox", viewBoxOf(pack.recording));
    noteIcon();
  }
  describe();
  // A page that is morphed to the server's markup loses all that the icon has put there.
  watchAttributes(svg, ["viewBox"], signal, () => {
    if (svg.hasAttribute("viewBox")) return;
    describe();
    patch(svg, drawn ?? []);
  });
  return Object.assign(icon, {
    ready: Promise.resolve(),
    show(wanted: Parameters<typeof show>[0]) {
      show(wanted);
      noteIcon();
    },
    hide() {
      hide();
      noteIcon();
    },
    destroy() {
      aborter.abort();
      destroy();
    },
  });
}
