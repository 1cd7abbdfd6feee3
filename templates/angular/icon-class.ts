// What Angular's icon components share, whichever renderer draws them.
import {
  computed,
  inject,
  InjectionToken,
  Injector,
  runInInjectionContext,
  type Provider,
  type Signal,
} from "@angular/core";
import type { Binding } from "../components/binding.js";
import { aria, type Aria } from "../components/canvas.js";
import { ICON_PROPS, withDefaults, type PropName } from "../components/props.js";
import { nameOf, type Choice, type Pack } from "../core/pack.js";
import { DrawingComponent } from "./binding.js";

/** Each pack has defaults of its own. */
const tokens = /* @__PURE__ */ new WeakMap<Pack, InjectionToken<() => object>>();

function tokenOf(pack: Pack): InjectionToken<() => object> {
  const token = tokens.get(pack) ?? new InjectionToken(`OmniIcon defaults of ${pack.name}`);
  tokens.set(pack, token);
  return token;
}

export function provideForPack(pack: Pack, defaults: object | (() => object)): Provider {
  const provide = tokenOf(pack);
  function useFactory(): () => object {
    const outer = inject(provide, { skipSelf: true, optional: true });
    const injector = inject(Injector);
    const own = typeof defaults === "function" ? (defaults as () => object) : () => defaults;
    return computed(() => withDefaults(outer?.() ?? {}, runInInjectionContext(injector, own)));
  }
  return { provide, useFactory };
}

/** What the code that both renderers share needs to know of the props. */
interface CommonProps {
  icon?: unknown;
  label?: string | undefined;
  size?: number | string | undefined;
}

type Callback = ((value: unknown) => void) | undefined;

export abstract class IconComponent<
  P extends Pack,
  Props extends CommonProps,
  Target,
  Handle extends object,
> extends DrawingComponent {
  /** The inputs, over the defaults. */
  protected readonly props: Signal<Props>;
  protected readonly binding: Binding<Props, Target, Handle, Choice<P["icon"]>>;
  protected readonly iconName: Signal<string | undefined>;
  protected readonly aria: Signal<Aria> = computed(() => aria(this.props().label, {}));
  /** A size is the child's natural one, so that any class wins. A percentage cannot be that. */
  protected readonly percentage: Signal<string | undefined> = computed(() => {
    const { size } = this.props();
    return typeof size === "string" && size.includes("%") ? size : undefined;
  });

  constructor(pack: P, binding: Binding<Props, Target, Handle, Choice<P["icon"]>>) {
    super();
    const defaults = inject(tokenOf(pack), { optional: true });
    const names = Object.keys(ICON_PROPS) as PropName[];
    const inputs = names.filter((name) => ICON_PROPS[name] !== "callback");
    const callbacks = names.filter((name) => ICON_PROPS[name] === "callback");
    this.props = computed(() => {
      const given: Record<string, unknown> = { ...defaults?.() };
      const relays = callbacks.map((name) => {
        const otherwise = given[name] ?? (name === "onError" ? console.error : undefined);
        return [name, this.relay(name, otherwise as Callback)];
      });
      const own = { ...this.readInputs(inputs), ...Object.fromEntries(relays) };
      return withDefaults(given, own as Props);
    });
    this.iconName = computed(() => nameOf(pack.icon, this.props().icon));
    this.binding = binding;
    this.follow(binding, this.props);
  }

  /** A handle like that of `createIcon`, from the first render on. */
  get handle(): Handle | undefined {
    return this.escort(this.binding.handle);
  }

  /** Morphs to an icon, which stays until the `icon` input next changes. */
  show(icon: Choice<P["icon"]>): void {
    this.#afterInputs(() => this.binding.show(icon));
  }

  hide(): void {
    this.#afterInputs(this.binding.hide);
  }

  replay(): void {
    this.#afterInputs(this.binding.replay);
  }

  /** A call in `ngAfterViewInit` comes before the binding has had the inputs, and must outlast them. */
  #afterInputs(action: () => void): void {
    this.outside(() => {
      this.binding.update(this.props());
      action();
    });
  }
}
