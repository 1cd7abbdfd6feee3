import { useEffect, useRef } from "react";
import type { SurfaceProps } from "./backend.js";

/** The value of the last render, for callbacks that must not restart an effect. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const latest = useRef(value);
  useEffect(() => {
    latest.current = value;
  });
  return latest;
}

export function toError(cause: unknown): Error {
  return cause instanceof Error ? cause : new Error(String(cause));
}

/** Hands a view to `onView` once it is ready, and a failure to `onError`. */
export function useConnection<View>(
  view: View | null | undefined,
  props: Pick<SurfaceProps<View>, "onView" | "onError">,
): void {
  const latest = useLatest(props);
  useEffect(() => {
    try {
      return view ? latest.current.onView(view) : undefined;
    } catch (error) {
      latest.current.onError(toError(error));
      return undefined;
    }
  }, [view, latest]);
}
