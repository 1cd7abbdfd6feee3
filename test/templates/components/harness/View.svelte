<script>
  import { untrack } from "svelte";
  import { RivePlayer } from "./generated/everything/svelte";
  import { OmniIcon, setOmniIconDefaults } from "./generated/starter/svelte";

  const { kind, first } = $props();
  let now = $state.raw(untrack(() => first));
  let icon = $state.raw();
  let current = $state.raw();
  setOmniIconDefaults(() => now.defaults);

  export const update = (next) => (now = next);
  export const ref = () => icon;
  export const player = () => current;
</script>

{#if kind === "icon"}
  <OmniIcon {...now.props} bind:this={icon} />
{:else}
  <RivePlayer {...now.props} bind:player={current} />
{/if}
