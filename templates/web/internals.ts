// What we need of a Rive instance and it does not offer. Each part is optional, so that a version
// without it loses a refinement and nothing more. The tests run it on 2.26 and later.
import type { Rive } from "./rive.js";

interface Internals {
  readonly destroyed?: boolean;
  /** Set once the WebAssembly has loaded. */
  readonly runtime?: object;
  readonly renderer?: object;
  /** Its `buffer` is set once it is fetched. Its `file` is `null` if that was no Rive file. */
  readonly riveFile?: { readonly buffer?: ArrayBuffer; readonly file?: object | null };
  readonly file?: object;
  readonly artboard?: { advance(seconds: number): unknown };
  readonly animator?: { stateMachines?: StateMachine[] };
  /** The width that it last drew at. It draws a picture that has not changed only at another. */
  _currentCanvasWidth?: number;
  readonly eventManager?: { fire(event: { type: string; data: unknown }): void };
}

interface StateMachine {
  advanceAndApply?(seconds: number): unknown;
  /** The states that the last step entered. */
  readonly statesChanged?: string[];
}

export const internalsOf = (rive: Rive): Internals => rive as unknown as Internals;

function webGlOf(rive: Rive): WebGL2RenderingContext | undefined {
  if (typeof WebGL2RenderingContext === "undefined") return undefined;
  // Its names are minified. A renderer holds the context, or the shared renderer that does.
  const membersOf = (value: unknown): unknown[] =>
    value instanceof Node ? [] : Object.values(value ?? {});
  const members = membersOf(internalsOf(rive).renderer);
  return [...members, ...members.flatMap(membersOf)].find(
    (each): each is WebGL2RenderingContext => each instanceof WebGL2RenderingContext,
  );
}

/** Rive does not restore a WebGL context, and does not say that it has lost one. */
export function watchContext(
  rive: Rive,
  signal: AbortSignal,
  report: (error: Error) => void,
): void {
  const context = webGlOf(rive);
  function onLost(): void {
    if (signal.aborted) return;
    const advice = "Reload the page, or use @rive-app/canvas.";
    report(new Error(`The browser took away Rive's WebGL context, so it cannot draw. ${advice}`));
  }
  if (context?.isContextLost()) setTimeout(onLost);
  else context?.canvas.addEventListener("webglcontextlost", onLost, { signal, once: true });
}
