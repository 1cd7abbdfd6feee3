// What Angular's components share. Only an app can compile decorators, so the entry file has those,
// and declares an input or an output for each prop.
import {
  afterRenderEffect,
  DestroyRef,
  ElementRef,
  inject,
  NgZone,
  PLATFORM_ID,
  untracked,
  type OutputRef,
  type Signal,
} from "@angular/core";
import { Subject, type Observable } from "rxjs";
import type { Followed } from "../components/binding.js";
import { dashCase } from "../web/letter-case.js";

/** A component that implements this does not compile if it misses one of these props. */
export type Declares<Names> = {
  readonly [Name in Names & string]: Name extends `on${Capitalize<string>}`
    ? OutputRef<unknown>
    : Signal<unknown>;
};

/** What the callback of this name is called with. */
export type Emitted<Props, Name extends keyof Props> =
  NonNullable<Props[Name]> extends (value: infer Value) => void ? Value : never;

/** A bare attribute is the empty string. */
export type Flag = boolean | "" | "true" | "false" | null | undefined;

/** Angular's `booleanAttribute` would turn an absent flag into `false`, and so hide its default. */
export const flag = (given: Flag): boolean | undefined =>
  given == null ? undefined : given !== false && given !== "false";

/** With `aspect-ratio` for `aspectRatio`. A server drops the other form of the newer properties. */
export function dashed(style: Record<string, string>): Record<string, string> {
  return Object.fromEntries(Object.entries(style).map(([name, value]) => [dashCase(name), value]));
}

/** A component whose only child is drawn in. All drawing is outside Angular's zone. */
export abstract class DrawingComponent {
  protected readonly host: HTMLElement = inject(ElementRef).nativeElement;
  protected readonly isServer: boolean = inject(PLATFORM_ID) === "server";
  readonly #zone = inject(NgZone);
  readonly #subjects = new Map<string, Subject<unknown>>();
  readonly #escorted = new WeakSet<object>();

  /** The source of an output. Unlike `output()`, it tells whether anything listens. */
  protected events<Value>(name: string): Observable<Value> {
    const subject = new Subject<unknown>();
    this.#subjects.set(name, subject);
    return subject as Observable<Value>;
  }

  /** A callback that emits an output, or calls `otherwise` if nothing listens to that. */
  protected relay(name: string, otherwise?: (value: never) => void): (value: unknown) => void {
    return (value) => {
      const subject = this.#subjects.get(name);
      if (subject?.observed) this.#zone.run(() => subject.next(value));
      else if (otherwise) this.#zone.run(() => otherwise(value as never));
    };
  }

  protected readInputs(names: readonly string[]): Record<string, unknown> {
    const inputs = this as unknown as Record<string, Signal<unknown>>;
    return Object.fromEntries(names.map((name) => [name, inputs[name]?.()]));
  }

  /** Under zone.js, each frame that was asked for inside the zone would check the whole app. */
  protected outside<Result>(action: () => Result): Result {
    return this.#zone.runOutsideAngular(() => untracked(action));
  }

  /** Makes the methods of a handle or a player leave the zone, since they can start the frames. */
  protected escort<Of extends object | undefined>(object: Of): Of {
    if (!object || this.#escorted.has(object)) return object;
    this.#escorted.add(object);
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(object))) {
      if (typeof value !== "function") continue;
      const method = (...args: unknown[]) => this.outside(() => value.apply(object, args));
      Reflect.set(object, name, method);
    }
    return object;
  }

  /** Keeps a binding up to date in the browser, until the component is destroyed. */
  protected follow<Options, Target>(
    binding: Followed<Options, Target>,
    options: () => Options,
  ): void {
    let isAttached = false;
    afterRenderEffect(() => {
      const next = options();
      this.outside(() => {
        binding.update(next);
        if (!isAttached) binding.attach(this.host.firstElementChild as Target);
        isAttached = true;
      });
    });
    inject(DestroyRef).onDestroy(() => this.outside(() => binding.attach(null)));
  }
}
