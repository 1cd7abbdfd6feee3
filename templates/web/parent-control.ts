const CONTROLS = "button, a[href], label, summary, [tabindex]:not([tabindex='-1']), [role=button]";

/** The button or link that the icon is a part of, or else the icon itself. */
export function controlOf(element: Element): Element {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return element.closest(CONTROLS) ?? (host ? host.closest(CONTROLS) : undefined) ?? element;
}

/** Reports whether the icon's button or link is under a mouse, or has the keyboard's focus. */
export function watchParentHover(
  icon: Element,
  signal: AbortSignal,
  report: (isHovered: boolean) => void,
): void {
  const control = controlOf(icon);
  let isPointedAt = false;
  function update({ type, pointerType }: Partial<PointerEvent>): void {
    if (type === "pointerenter") isPointedAt = pointerType !== "touch";
    if (type === "pointerleave") isPointedAt = false;
    report(
      isPointedAt ||
        (type !== "focusout" && control.matches(":focus-visible, :has(:focus-visible)")),
    );
  }
  for (const type of ["pointerenter", "pointerleave", "focusin", "focusout"]) {
    control.addEventListener(type, update, { signal });
  }
  update({});
}
