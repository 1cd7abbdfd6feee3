import { Artboard, type Timing, type Track } from "../riv/artboard.js";
import type { AnimationInfo, PackOptions } from "./options.js";

/** The name of the node by which the generator knows a sample. */
export const SAMPLE_MARKER = "omnifx-codegen sample";

export const SIZE = 128;
export const GREY = 0x8d919b;
export const opaque = (rgb: number): number => 0xff000000 + rgb;

const ROUND = 1;

export type Stage = ReturnType<typeof makeStage>;

/** The artboard and the parts that all icons share. Each layer animates parts of its own. */
export function makeStage({ marker = true, animationName }: PackOptions) {
  const size = { width: SIZE, height: SIZE };
  const board = new Artboard({ name: "OMNI_MagicBoard", ...size, defaultStateMachineId: 0 });
  const inside = ({ id }: { id: number }) => ({ parentId: id });
  const node = (name: string, parent: { id: number }) =>
    board.add("Node", { name, ...inside(parent) });
  const solid = (paint: { id: number }, colorValue: number) =>
    board.add("SolidColor", { ...inside(paint), colorValue });

  if (marker) node(SAMPLE_MARKER, { id: 0 });
  const centre = { parentId: 0, x: SIZE / 2, y: SIZE / 2 };
  const hitbox = board.add("Shape", { name: "hitbox", ...centre });
  board.add("Rectangle", { ...inside(hitbox), width: 108, height: 108 });
  const visible = board.add("Node", { name: "visible", ...centre });
  const enabled = node("enabled", visible);
  const hovered = node("hovered", enabled);
  const grown = node("grown", hovered);
  const living = node("living", grown);

  // One shape strokes every icon, so a colour is keyed once however many icons there are.
  const lines = board.add("Shape", { name: "lines", ...inside(living) });
  const stroke = () =>
    board.add("Stroke", { ...inside(lines), thickness: 6, cap: ROUND, join: ROUND });
  const ink = solid(stroke(), opaque(GREY));
  const diagonal = { startX: -24, startY: 24, endX: 24, endY: -24 };
  const gradient = board.add("LinearGradient", { ...inside(stroke()), ...diagonal, opacity: 0 });
  const stop = (position: number) =>
    board.add("GradientStop", { ...inside(gradient), position, colorValue: opaque(GREY) });
  const stops = [stop(0), stop(1)] as const;
  const solo = board.add("Solo", { name: "icons", ...inside(lines) });

  // Every icon folds into this dot, which is what joins one morph to the next.
  const dot = node("dot", solo);
  board.add("Ellipse", { ...inside(dot), width: 6, height: 6 });
  const blob = node("blob", solo);
  board.add("Rectangle", { ...inside(blob), width: 22, height: 18, cornerRadiusTL: 8 });

  // Rive draws earlier shapes on top of later ones.
  const plate = board.add("Shape", { name: "background", ...inside(enabled) });
  board.add("Rectangle", { ...inside(plate), width: 116, height: 116, cornerRadiusTL: 30 });
  const backdrop = solid(board.add("Fill", inside(plate)), 0);

  const ease = (x1: number, y1: number, x2: number, y2: number): number =>
    board.add("CubicEaseInterpolator", { x1, y1, x2, y2 }).id;
  const eases = { out: ease(0.3, 0.2, 0.3, 1), both: ease(0.4, 0, 0.6, 1) };

  let index = 0;
  function animate(
    about: string | Omit<AnimationInfo, "index">,
    tracks: readonly Track[],
    timing?: Timing,
  ): number {
    const info =
      typeof about === "string" ? { kind: "other" as const, usual: about, stem: about } : about;
    return board.animate(
      animationName?.({ ...info, index: index++ }) ?? info.usual,
      tracks,
      timing,
    );
  }

  const nodes = { visible, enabled, hovered, grown, living, dot, blob };
  return { board, animate, eases, ...nodes, hitbox, solo, ink, gradient, stops, backdrop };
}
