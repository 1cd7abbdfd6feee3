import { canDraw } from "../web/canvas.js";
import { camelCase, dashCase } from "../web/letter-case.js";

/** A server has no `HTMLElement`, and must still be able to import this file. */
const Base: typeof HTMLElement = globalThis.HTMLElement ?? Object;

/** Turns what an attribute or a property was given into the value of an option. */
export type Parser = (given: unknown) => unknown;

export const asIs: Parser = (given) => given;

/** A flag is on when its attribute is present, unless that says `false`. */
export const flag: Parser = (given) => (typeof given === "string" ? given !== "false" : given);

export const number: Parser = (given) => (typeof given === "string" ? Number(given) : given);

export const attributeName: (property: string) => string = dashCase;

/** An element that draws in a child of its shadow root, and applies its properties in batches. */
export abstract class DrawingElement<Props extends object> extends Base {
  /** The values of the properties, as last set by either an attribute or a property. */
  protected readonly props: Props = {} as Props;
  /** Absent in a simulated DOM, which lays nothing out. */
  #sheet: CSSStyleSheet | undefined;
  #pending = false;

  constructor(child: Element) {
    super();
    this.attachShadow({ mode: "open" }).append(child);
    this.#addSheet();
  }

  /** A sheet serves only the document that made it, so an element that moves to a frame loses its own. */
  adoptedCallback(): void {
    this.#addSheet();
  }

  #addSheet(): void {
    const view = this.ownerDocument.defaultView;
    if (!view || !this.shadowRoot || !canDraw()) return;
    // A sheet, not a style attribute: the page's own CSS wins, and no content policy objects.
    this.#sheet = new view.CSSStyleSheet();
    this.#sheet.replaceSync(`
      :host { display: inline-block; flex: none }
      :host([hidden]) { display: none }
      canvas, svg { display: block; width: 100%; height: 100% }`);
    this.shadowRoot.adoptedStyleSheets = [this.#sheet];
  }

  connectedCallback(): void {
    // A property that was set before the element was defined hides the accessor.
    for (const [name, value] of Object.entries(this)) {
      const accessor = Reflect.has(Object.getPrototypeOf(this) as object, name);
      if (accessor && Reflect.deleteProperty(this, name)) Reflect.set(this, name, value);
    }
    this.changed();
  }

  disconnectedCallback(): void {
    this.schedule();
  }

  attributeChangedCallback(attribute: string, _before: string | null, value: string | null): void {
    const name = camelCase(attribute);
    // A property that was set before the element was defined is newer than its markup.
    if (!Object.hasOwn(this, name)) Reflect.set(this, name, value ?? undefined);
  }

  /** Applies the properties, or lets go of the child if the element has left the page. */
  protected abstract apply(): void;

  /** The element's own size, which the page's CSS can override. */
  protected abstract measure(): Record<string, string>;

  /** Does at once what a script may look for right after it has set a property. */
  protected changed(): void {
    const hostRule = this.#sheet?.cssRules[0] as CSSStyleRule | undefined;
    if (hostRule) Object.assign(hostRule.style, this.measure());
    this.schedule();
  }

  /** Waits for the current script, which may set more, or put a removed element back. */
  protected schedule(): void {
    if (this.#pending) return;
    this.#pending = true;
    queueMicrotask(() => this.flush());
  }

  /** Applies what is waiting, so that a method acts after the properties that were set before it. */
  protected flush(): void {
    if (!this.#pending) return;
    this.#pending = false;
    this.apply();
  }

  /** A callback that calls the app's own, and dispatches an event. */
  protected relay<Detail>(type: string, own?: (detail: Detail) => void): (detail: Detail) => void {
    return (detail) => {
      own?.(detail);
      this.dispatchEvent(new CustomEvent(type, { detail }));
    };
  }

  /** The same for errors. An element cannot tell if anyone listens, so a listener has to say so. */
  protected relayError(own?: (error: Error) => void): (error: Error) => void {
    return (detail) => {
      own?.(detail);
      const event = new CustomEvent("error", { detail, cancelable: true });
      if (this.dispatchEvent(event) && !own) console.error(detail);
    };
  }

  /** Gives a subclass a property for each parser. */
  protected static defineProperties(parsers: Record<string, Parser>): void {
    for (const [name, parse] of Object.entries(parsers)) {
      Object.defineProperty(this.prototype, name, {
        get(this: DrawingElement<Record<string, unknown>>) {
          return this.props[name];
        },
        set(this: DrawingElement<Record<string, unknown>>, given: unknown) {
          this.props[name] = parse(given);
          this.changed();
        },
      });
    }
  }
}

export abstract class CanvasElement<Props extends object> extends DrawingElement<Props> {
  /** The canvas in the element's shadow root. */
  readonly canvas: HTMLCanvasElement;

  constructor() {
    const canvas = document.createElement("canvas");
    super(canvas);
    this.canvas = canvas;
  }
}

/** An element with typed listeners for the `detail` of its own events. */
export type ElementWith<Details> = Listeners<Details> & HTMLElement;

interface Listeners<Details> {
  addEventListener<Type extends keyof Details>(
    type: Type,
    listener: (event: CustomEvent<Details[Type]>) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<Type extends keyof Details>(
    type: Type,
    listener: (event: CustomEvent<Details[Type]>) => void,
    options?: boolean | EventListenerOptions,
  ): void;
}

/** Registers an element under each of these tags that is still free. On a server, does nothing. */
export function define(element: CustomElementConstructor, ...tags: string[]): void {
  if (typeof customElements === "undefined") return;
  const free = tags.filter((tag) => !customElements.get(tag));
  // A class can have one tag only.
  free.forEach((tag, index) =>
    customElements.define(tag, index ? class extends element {} : element),
  );
}
