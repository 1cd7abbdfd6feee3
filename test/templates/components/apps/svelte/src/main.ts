import wasmUrl from "@rive-app/canvas/rive.wasm?url";
import { mount } from "svelte";
import App from "./App.svelte";
import { configureRuntime } from "./generated/starter/svelte";

configureRuntime({ wasmUrl });
mount(App, { target: document.body });
