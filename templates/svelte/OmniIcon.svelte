<!--
@component
A morphing icon. Other attributes go to its canvas.
-->
<script lang="ts">
  import { pack } from "./index.js";
  import { aria, iconStyle } from "./runtime/components/canvas.js";
  import type { IconRef } from "./runtime/components/icon.js";
  import { styleText } from "./runtime/svelte/canvas.svelte.js";
  import { getDefaults, useIcon, type Props } from "./runtime/svelte/icon.js";

  type Ref = IconRef<typeof pack>;

  const { label, size, style, ...options }: Props<typeof pack> = $props();
  const { src, icon, color, background, hover, gradient, disabled, ...others } = $derived(options);
  const { freeze, lazy, rive, file, onLoad, onMorphEnd, onError, ...attributes } = $derived(others);

  let canvas: HTMLCanvasElement | undefined = $state();

  const defaults = getDefaults();
  const binding = useIcon(
    pack,
    () => canvas,
    () => options,
  );

  export const show: Ref["show"] = binding.show;
  export const hide: Ref["hide"] = binding.hide;
  export const replay: Ref["replay"] = binding.replay;

  /** The canvas, while it is mounted. */
  export const getCanvas = (): Ref["canvas"] => canvas;

  /** A handle like that of `createIcon`, for `ready`, `settled` and `rive`. A new `src` replaces it. */
  export const getHandle = (): Ref["handle"] => binding.handle;
</script>

<canvas
  {...aria(label, attributes)}
  {...attributes}
  style={styleText(iconStyle(size ?? defaults().size, attributes.class), style)}
  bind:this={canvas}
></canvas>
