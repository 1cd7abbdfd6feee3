// The large icon, which morphs between any two. The icons of a set only replace each other.
import { button, field, select } from "../controls.js";
import type { Choice } from "../data.js";
import { h } from "../dom.js";
import type { Draw, LiveIcon } from "./tiles.js";

export interface Stage {
  readonly element: HTMLElement;
  readonly icon: LiveIcon;
  /** Morphs from the icon chosen before to this one. */
  morphTo(icon: Choice): void;
}

/** How long, in milliseconds, the first icon of a morph stays before it leaves. */
const REST = 350;

export function makeStage(
  icons: readonly Choice[],
  morphs: boolean,
  draw: Draw,
  signal: AbortSignal,
  onChoose: (icon: Choice) => void,
): Stage {
  const canvas = h("canvas");
  const element = h("div", { class: "stage" }, h("div", { class: "art" }, canvas));
  const icon = draw(canvas, { icon: icons[0]?.value, label: icons[0]?.label });
  signal.addEventListener("abort", () => icon.destroy());
  /** Counts the calls of `show`, so that a morph which is overtaken goes no further. */
  let turn = 0;

  function show(choice: Choice | undefined): void {
    if (!choice) return;
    turn++;
    icon.show(choice.value);
    icon.set({ label: choice.label });
    onChoose(choice);
  }

  const from = select(icons, ({ label }) => label, show);
  const to = select(icons, ({ label }) => label, show, icons[morphs ? 1 : 0]);

  async function play(): Promise<void> {
    const start = icons[from.selectedIndex];
    if (icon.icon !== start?.value) {
      show(start);
      const mine = turn;
      await icon.settled();
      await new Promise((rested) => setTimeout(rested, REST));
      if (mine !== turn) return;
    }
    if (from.selectedIndex === to.selectedIndex) icon.replay();
    else show(icons[to.selectedIndex]);
  }

  const pickers = h(
    "div",
    { class: "morph" },
    morphs && field("From", from, "inline"),
    field(morphs ? "To" : "Icon", to, "inline"),
    morphs
      ? button("Play morph", play, "primary")
      : button("Replay", () => icon.replay(), "primary"),
  );
  element.append(pickers);
  return {
    element,
    icon,
    morphTo(choice) {
      if (icon.icon === choice.value) icon.replay();
      else {
        from.selectedIndex = icons.findIndex(({ value }) => value === icon.icon);
        to.selectedIndex = icons.indexOf(choice);
      }
      show(choice);
    },
  };
}
