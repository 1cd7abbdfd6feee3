import { useInsertionEffect, useState } from "react";

type Attach<Target> = (element: Target | null) => void;

interface CanvasRef<Target> {
  readonly ref: Attach<Target>;
  /** Lets go of an element that React has taken its ref off, unless that is only hidden. */
  settle(): void;
}

function createCanvasRef<Target extends Element>(attach: Attach<Target>): CanvasRef<Target> {
  let attached: Target | null = null;
  let isReleased = false;

  function settle(): void {
    queueMicrotask(() => {
      const isHidden = attached?.isConnected && attached.getClientRects().length === 0;
      if (isReleased && attached && !isHidden) attach((attached = null));
    });
  }

  function ref(element: Target | null): void {
    isReleased = element === null;
    if (isReleased) settle();
    else if (element !== attached) attach((attached = element));
  }
  return { ref, settle };
}

/** A ref that outlasts Suspense and Activity, which take refs off the elements that they hide. */
export function useCanvasRef<Target extends Element>(attach: Attach<Target>): Attach<Target> {
  const [{ ref, settle }] = useState(() => createCanvasRef(attach));
  // Of all effects, only this kind is cleaned up when a hidden component is unmounted, and not before.
  useInsertionEffect(() => settle, [settle]);
  return ref;
}
