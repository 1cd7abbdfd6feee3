import { useInsertionEffect, useState } from "react";

type Attach = (canvas: HTMLCanvasElement | null) => void;

interface CanvasRef {
  readonly ref: Attach;
  /** Lets go of a canvas that React has taken its ref off, unless that is only hidden. */
  settle(): void;
}

function createCanvasRef(attach: Attach): CanvasRef {
  let attached: HTMLCanvasElement | null = null;
  let isReleased = false;

  function settle(): void {
    queueMicrotask(() => {
      const isHidden = attached?.isConnected && attached.getClientRects().length === 0;
      if (isReleased && attached && !isHidden) attach((attached = null));
    });
  }

  function ref(canvas: HTMLCanvasElement | null): void {
    isReleased = canvas === null;
    if (isReleased) settle();
    else if (canvas !== attached) attach((attached = canvas));
  }
  return { ref, settle };
}

/** A ref that outlasts Suspense and Activity, which take refs off the canvases that they hide. */
export function useCanvasRef(attach: Attach): Attach {
  const [{ ref, settle }] = useState(() => createCanvasRef(attach));
  // Of all effects, only this kind is cleaned up when a hidden component is unmounted, and not before.
  useInsertionEffect(() => settle, [settle]);
  return ref;
}
