/** Morphs between every pair of a few icons and along a ring of all, hovers, and changes of style. */
export function scenesFor({ icons, colors, backgrounds, hoverStyles, closes, triggered = false }) {
  return icons.flatMap((icon, at) => {
    const pick = (list, turn) => list[(at + turn) % list.length];
    const start = { icon, color: pick(colors, 0) };
    const scene = (steps, more) => ({ start: { ...start, ...more }, steps });
    const others = icons.length > 8 ? [pick(icons, 1)] : icons.filter((each) => each !== icon);
    const morphs = others.flatMap((to, turn) =>
      [3 + turn, 13 + (turn % 3), 18 + turn].map((frames) => scene([["show", to], frames])),
    );
    if (at >= 7) return morphs;

    const hovers = hoverStyles.flatMap((hover) => {
      const on = ["set", { hover, hovered: true }];
      return [
        scene([on, 23 + 20 * at]),
        scene([on, 30, ["set", { hovered: false }], 3]),
        scene([on, 30, ["show", pick(icons, 1)], 17]),
      ];
    });
    const background = pick(backgrounds, 1);
    const changes = [{ color: pick(colors, 4) }, { background }, { gradient: true }];
    return [
      ...morphs,
      ...hovers,
      // With Rive, such a pack's styles also start a morph.
      ...(triggered ? [] : changes).map((change) => scene([["set", change], 10])),
      scene([["set", { disabled: true }], 5]),
      scene([], { background, gradient: true, color: pick(colors, 7) }),
      scene([["replay"], 16], { gradient: true, disabled: at % 2 === 1 }),
      // A second change while the icon closes. During an open, the two renderers differ by design.
      ...(closes ? [scene([["show", pick(icons, 1)], 5, ["show", pick(icons, 2)], 12])] : []),
      scene([["show", icon], 6], { icon: undefined }),
      scene([["hide"], 3], { background }),
    ];
  });
}
