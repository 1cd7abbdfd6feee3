<script setup lang="ts">
import { useTemplateRef } from "vue";
import { Icon as CoreIcon } from "./generated/core";
import * as file from "./generated/everything/vue";
import { ColorStyle } from "./generated/starter";
import { OmniIcon, provideOmniIconDefaults } from "./generated/starter/vue";

const { RivePlayer } = file;
const player = () => useTemplateRef<file.RivePlayerRef>("main").value?.player;
const data = () => player()?.data;
const icon = useTemplateRef("icon");

icon.value?.show(8); // wrong
provideOmniIconDefaults({ color: 16 }); // wrong
file.useInput(player, "ping"); // wrong
file.useInput(player, "isOn").value = 1; // wrong
file.useText(player, "footer"); // wrong
file.useEvent(player, "Tapped", () => {}); // wrong
file.useProperty(data, "owner/nick"); // wrong
file.useProperty(data, "mood").value = "sad"; // wrong
file.useTrigger(data, "score"); // wrong
</script>

<!-- prettier-ignore -->
<template>
  <OmniIcon ref="icon" icon="Menu" class="big" :size="32" @error="(error) => error.message" />
  <OmniIcon icon="Rocket" /> <!-- wrong -->
  <OmniIcon :icon="ColorStyle.Red" /> <!-- wrong -->
  <OmniIcon :icon="CoreIcon.Menu" /> <!-- wrong -->
  <RivePlayer src="a.riv" /> <!-- wrong -->
  <RivePlayer src="a.riv" :assets="false" artboard="Cart" /> <!-- wrong -->
  <RivePlayer src="a.riv" :assets="false" artboard="Card" state-machine="Controls" /> <!-- wrong -->
  <RivePlayer src="a.riv" :assets="false" :inputs="{ wind: 1 }" /> <!-- wrong -->
  <RivePlayer src="a.riv" :assets="false" state-machine="Ambient" :inputs="{ wind: 1 }" />
  <RivePlayer src="a.riv" :assets="false" artboard="Card" @load="(p) => p.data.get('age')" />
</template>
