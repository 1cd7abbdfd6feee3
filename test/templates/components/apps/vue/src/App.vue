<script setup lang="ts">
import { ref, useTemplateRef } from "vue";
import Dashboard from "./Dashboard.vue";
import { Icon, iconName } from "./generated/starter";
import { OmniIcon, provideOmniIconDefaults, useOmniIcon } from "./generated/starter/vue";

provideOmniIconDefaults({ hover: "Wake" });

const icon = ref<Icon>(Icon.Home);
const shown = ref("");
const own = ref<Icon>();
const menu = useTemplateRef("menu");
useOmniIcon(useTemplateRef("canvas"), () => ({
  icon: icon.value,
  onMorphEnd: (now) => (own.value = now),
}));
</script>

<template>
  <button id="toggle" @click="icon = Icon.Menu">
    <OmniIcon
      ref="menu"
      :icon="icon"
      label="Menu"
      gradient
      @dblclick="menu?.replay()"
      @morph-end="(now) => (shown = now ? iconName(now) : '')"
    />
  </button>
  <canvas ref="canvas" style="width: 48px; height: 48px" />
  <p id="icons">{{ shown }} {{ own }}</p>
  <Dashboard />
</template>
