<script lang="ts">
  import Dashboard from "./Dashboard.svelte";
  import { Icon, iconName } from "./generated/starter";
  import { OmniIcon, setOmniIconDefaults, useOmniIcon } from "./generated/starter/svelte";

  setOmniIconDefaults({ src: "/omnifx_starter.riv", color: "Blue" });
  setOmniIconDefaults({ hover: "Wake" });

  let icon: Icon = $state(Icon.Home);
  let shown = $state("");
  let own: Icon | undefined = $state();
  let menu: OmniIcon | undefined = $state();
  let canvas: HTMLCanvasElement | undefined = $state();
  useOmniIcon(
    () => canvas,
    () => ({ icon, onMorphEnd: (now) => (own = now) }),
  );
</script>

<button id="toggle" onclick={() => (icon = Icon.Menu)}>
  <OmniIcon
    bind:this={menu}
    {icon}
    label="Menu"
    ondblclick={() => menu?.replay()}
    onMorphEnd={(now) => (shown = now ? iconName(now) : "")}
  />
</button>
<canvas bind:this={canvas} style="width: 48px; height: 48px"></canvas>
<p id="icons">{shown} {own}</p>
<Dashboard />
