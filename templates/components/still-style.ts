import type { Pack } from "../core/pack.js";
import { stillsOf, type Look } from "../web/stills/api.js";

/**
 * The CSS that shows a still on a canvas that no script has drawn on yet. It is for a server's markup
 * alone: in the browser, the icon draws its still itself.
 */
export function stillStyle<P extends Pack>(pack: P, look: Look<P>): Record<string, string> {
  const url = stillsOf(pack)?.url(look);
  if (url === undefined) return {};
  return {
    backgroundImage: `url(${url})`,
    backgroundOrigin: "content-box",
    backgroundPosition: "center",
    backgroundRepeat: "no-repeat",
    backgroundSize: "contain",
    printColorAdjust: "exact",
    // With JavaScript off, a canvas is an inline element that takes no size. An image makes it one that does.
    content: "linear-gradient(#0000,#0000)",
  };
}
