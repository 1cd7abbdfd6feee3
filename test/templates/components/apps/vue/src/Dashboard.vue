<script setup lang="ts">
import { reactive, ref, shallowRef, useTemplateRef } from "vue";
import {
  RivePlayer,
  useEvent,
  useInput,
  usePlayer,
  useProperty,
  useText,
  useTrigger,
  type Player,
} from "./generated/everything/vue";

const file = {
  src: "/everything.riv",
  assets: false,
  file: { enableRiveAssetCDN: false },
} as const;

const player = shallowRef<Player>();
const data = () => player.value?.data;
const sku = ref("none");
const refreshes = ref(0);
const level = useInput(player, "level");
const headline = useText(player, "headline");
const name = useProperty(data, "owner/name");
const items = useProperty(data, "items");
const refresh = useTrigger(data, "refresh", () => refreshes.value++);
useEvent(player, "Purchased", (event) => (sku.value = event.properties.sku));

const inputs = reactive({ progress: 30 });
const card = usePlayer(useTemplateRef("canvas"), { ...file, artboard: "Card", inputs });
const progress = useInput(card.player, "progress");

function act() {
  level.value = 3;
  headline.value = "Changed";
  inputs.progress = 60;
  refresh();
  player.value?.inputs.fire("buy");
}
</script>

<template>
  <RivePlayer v-bind="file" label="Dashboard" @load="player = $event" />
  <canvas ref="canvas" style="width: 50px; height: 50px" />
  <input v-model="name" />
  <button id="act" @click="act">Act</button>
  <p id="values">
    {{ [level, headline, name, items?.length, refreshes, sku, progress].join(" ") }}
  </p>
</template>
