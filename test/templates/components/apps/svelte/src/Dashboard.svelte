<script lang="ts">
  import {
    RivePlayer,
    useEvent,
    useInput,
    usePlayer,
    useProperty,
    useText,
    useTrigger,
    type Player,
  } from "./generated/everything/svelte";

  const file = { src: "/everything.riv", assets: false, file: { enableRiveAssetCDN: false } } as const;

  let player: Player | undefined = $state();
  let canvas: HTMLCanvasElement | undefined = $state();
  let sku = $state("none");
  let refreshes = $state(0);
  const level = useInput(() => player, "level");
  const headline = useText(() => player, "headline");
  const name = useProperty(() => player?.data, "owner/name");
  const items = useProperty(() => player?.data, "items");
  const refresh = useTrigger(() => player?.data, "refresh", () => refreshes++);
  useEvent(() => player, "Purchased", (event) => (sku = event.properties.sku));

  const inputs = $state({ progress: 30 });
  const card = usePlayer(() => canvas, () => ({ ...file, artboard: "Card", inputs }));
  const progress = useInput(() => card.player, "progress");

  function act() {
    level.current = 3;
    headline.current = "Changed";
    inputs.progress = 60;
    refresh();
    player?.inputs.fire("buy");
  }
</script>

<RivePlayer {...file} label="Dashboard" bind:player />
<canvas bind:this={canvas} style="width: 50px; height: 50px"></canvas>
<input bind:value={name.current} />
<button id="act" onclick={act}>Act</button>
<p id="values">
  {level.current} {headline.current} {name.current} {items.current?.length}
  {refreshes} {sku} {progress.current}
</p>
