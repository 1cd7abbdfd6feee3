import { nameOf, type Members, type Pack } from "../../core/pack.js";
import type { Look, Stills } from "./api.js";
import { shapesOf, type Artwork } from "./artwork.js";
import { paintShapes } from "./paint.js";
import { toDataUrl, toSvg } from "./svg.js";

function valueOf(members: Members, given: unknown): number | undefined {
  return given == null ? Object.values(members)[0] : members[nameOf(members, given) ?? ""];
}

export function withStills<P extends Pack>(
  pack: P,
  artwork: Artwork,
): P & { readonly stills: Stills<P> } {
  function shapesFor(look: Look<P>) {
    const icon = look.icon == null ? 0 : valueOf(pack.icon, look.icon);
    const color = valueOf(pack.color, look.color);
    const background = valueOf(pack.background, look.background);
    if (icon === undefined || color === undefined || background === undefined) return undefined;
    const [gradient, disabled] = [Boolean(look.gradient), Boolean(look.disabled)];
    return shapesOf(artwork, { icon, color, background, gradient, disabled });
  }

  const stills: Stills<P> = {
    has: (look) => shapesFor(look) !== undefined,
    url(look) {
      const shapes = shapesFor(look);
      return shapes && toDataUrl(toSvg(artwork, shapes));
    },
    paint: (canvas, look) => paintShapes(canvas, artwork, shapesFor(look) ?? []),
  };
  return { ...pack, stills };
}
