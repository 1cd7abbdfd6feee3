<script lang="ts">
  import { Icon as CoreIcon } from "./generated/core";
  import * as file from "./generated/everything/svelte";
  import { ColorStyle } from "./generated/starter";
  import { OmniIcon, setOmniIconDefaults } from "./generated/starter/svelte";

  const { RivePlayer } = file;
  const { player, icon }: { player: file.Player; icon: OmniIcon } = $props();

  export const show = () => icon.show(8); // wrong
  setOmniIconDefaults({ color: 16 }); // wrong
  file.useInput(() => player, "ping"); // wrong
  file.useInput(() => player, "isOn").current = 1; // wrong
  file.useText(() => player, "footer"); // wrong
  file.useEvent(() => player, "Tapped", () => {}); // wrong
  file.useProperty(() => player.data, "owner/nick"); // wrong
  file.useProperty(() => player.data, "mood").current = "sad"; // wrong
  file.useTrigger(() => player.data, "score"); // wrong
</script>

<OmniIcon icon="Menu" class="big" size={32} onError={(error) => error.message} />
<OmniIcon icon="Rocket" /> <!-- wrong -->
<OmniIcon icon={ColorStyle.Red} /> <!-- wrong -->
<OmniIcon icon={CoreIcon.Menu} /> <!-- wrong -->
<RivePlayer src="a.riv" /> <!-- wrong -->
<RivePlayer src="a.riv" assets={false} artboard="Cart" /> <!-- wrong -->
<RivePlayer src="a.riv" assets={false} artboard="Card" stateMachine="Controls" /> <!-- wrong -->
<RivePlayer src="a.riv" assets={false} inputs={{ wind: 1 }} /> <!-- wrong -->
<RivePlayer src="a.riv" assets={false} stateMachine="Ambient" inputs={{ wind: 1 }} />
<RivePlayer src="a.riv" assets={false} artboard="Card" onLoad={(p) => p.data.get("age")} />
