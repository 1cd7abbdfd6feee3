// What the icon components of all frameworks and both renderers share: props in, calls on a handle out.

interface Handle<Icon> {
  show(icon: Icon): void;
  hide(): void;
  replay(): void;
  destroy(): void;
}

interface Options<Icon> {
  icon?: Icon | null | undefined;
  onError?: ((error: Error) => void) | undefined;
}

/** How one renderer draws an icon in an element. */
export interface Renderer<Given, Target, Mounted> {
  /** @param latest Gives the newest options, whose callbacks are the ones to call. */
  mount(element: Target, options: Given, latest: () => Given): Mounted;
  /** Applies all but the icon. */
  restyle(handle: Mounted, options: Given): void;
  /** Whether this change of options needs a new handle. */
  replaces?(before: Given, next: Given): boolean;
  afterUpdate?(element: Target): void;
}

/** What a framework calls to keep an icon or a player in step with its component. */
export interface Followed<Given, Target> {
  /** Draws in this element from now on, or in none. */
  attach(element: Target | null): void;
  /** Applies what differs from the options given last. */
  update(options: Given): void;
}

export interface Binding<Given, Target, Mounted, Icon> extends Followed<Given, Target> {
  element?: Target | null | undefined;
  handle?: Mounted | undefined;
  show(icon?: Icon | null): void;
  hide(): void;
  replay(): void;
}

/** Holds an icon's state across elements and files. It does nothing until it has an element. */
export function bind<Icon, Given extends Options<Icon>, Target, Mounted extends Handle<Icon>>(
  renderer: Renderer<Given, Target, Mounted>,
  options: Given,
): Binding<Given, Target, Mounted, Icon> {
  let wanted = options.icon;
  let lastError: string | undefined;

  const onError = (error: Error) => (options.onError ?? console.error)(error);

  function show(icon?: Icon | null): void {
    if (icon == null) binding.handle?.hide();
    else binding.handle?.show(icon);
    wanted = icon;
  }

  function release(): void {
    binding.handle?.destroy();
    binding.handle = undefined;
  }

  function apply(before: Given): void {
    if (renderer.replaces?.(before, options)) release();
    // A wrong icon must not keep the style from changing.
    try {
      if (options.icon !== before.icon) show(options.icon);
    } finally {
      if (binding.handle) renderer.restyle(binding.handle, options);
    }
    if (!binding.element) return;
    const first = { ...options, icon: wanted ?? undefined, onError };
    binding.handle ??= renderer.mount(binding.element, first, () => options);
    renderer.afterUpdate?.(binding.element);
  }

  function update(next: Given): void {
    const before = options;
    options = next;
    try {
      apply(before);
      lastError = undefined;
    } catch (error) {
      // A bad prop must not take the page down, nor loop with an `onError` that renders again.
      const isNew = String(error) !== lastError;
      lastError = String(error);
      if (isNew) onError(error as Error);
    }
  }

  const binding: Binding<Given, Target, Mounted, Icon> = {
    show,
    hide: () => show(),
    replay: () => binding.handle?.replay(),
    update,
    attach(element) {
      release();
      binding.element = element;
      if (element) update(options);
    },
  };
  return binding;
}

/** Gives a binding's element the name that apps know it by. */
export function withElementAs<Name extends string, Bound extends { element?: unknown }>(
  name: Name,
  binding: Bound,
): Bound & Readonly<Record<Name, Bound["element"]>> {
  const get = () => binding.element;
  return Object.defineProperty(binding, name, { get, enumerable: true }) as never;
}
