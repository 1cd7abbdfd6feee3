import { useEffect } from "react";
import { useLatest } from "./connect.js";

interface Target<Icon, Style> {
  show(icon: Icon): void;
  hide(): void;
  set(style: Style): void;
}

/** Applies an icon's props. Only a change counts, so that a render does not undo a call through the ref. */
export function useIconProps<Icon, Style>(
  target: { readonly current: Target<Icon, Style> | null },
  icon: Icon | undefined,
  style: Style,
): void {
  const latest = useLatest(style);
  const key = JSON.stringify(style);
  useEffect(() => target.current?.set(latest.current), [target, latest, key]);
  useEffect(() => {
    if (icon == null) target.current?.hide();
    else target.current?.show(icon);
  }, [target, icon]);
}
