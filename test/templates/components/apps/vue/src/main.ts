import wasmUrl from "@rive-app/canvas/rive.wasm?url";
import { createApp } from "vue";
import App from "./App.vue";
import { configureRuntime, omniIconPlugin } from "./generated/starter/vue";

configureRuntime({ wasmUrl });
createApp(App).use(omniIconPlugin, { src: "/omnifx_starter.riv", color: "Blue" }).mount("#app");
