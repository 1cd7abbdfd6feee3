// Shows the SVG renderer beside Rive, and gives both the same calls.
import { createIcon } from "../../../../../templates/svg/icon.js";
import { SVG_NAMESPACE } from "../../../../../templates/web/stills/svg.js";
import type { GalleryData } from "../data.js";
import { h } from "../dom.js";
import type { Look } from "./look.js";
import type { Draw } from "./tiles.js";

/** Without a recording, it draws with Rive alone. The canvas must be on the stage already. */
export function withSvgBeside(draw: Draw, { pack, recording }: GalleryData, look: Look): Draw {
  if (!recording) return draw;
  return (canvas, options) => {
    const svg = document.createElementNS(SVG_NAMESPACE, "svg");
    const frame = h("div", { class: "art", "data-renderer": "SVG" });
    frame.append(svg);
    canvas.parentElement?.setAttribute("data-renderer", "Rive");
    canvas.parentElement?.after(frame);

    const rive = draw(canvas, options);
    const { inputs, ...style } = look;
    const twin = createIcon({ ...pack, recording }, svg, { ...style, icon: rive.icon });
    const { show, replay, set, destroy } = rive;
    return Object.assign(rive, {
      show(icon: number) {
        show(icon);
        twin.show(icon);
      },
      replay() {
        replay();
        twin.replay();
      },
      set(settings: Parameters<typeof set>[0]) {
        set(settings);
        const { inputs, ...style } = settings;
        twin.set(style);
      },
      destroy() {
        destroy();
        twin.destroy();
      },
    });
  };
}
