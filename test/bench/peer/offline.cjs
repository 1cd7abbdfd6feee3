// Preloaded into rive-gen-types, which would otherwise download Rive's WebAssembly.
const { readFileSync } = module.require("node:fs");
const { RuntimeLoader } = module.require("@rive-app/canvas");

const wasm = require.resolve("@rive-app/canvas/rive.wasm");
RuntimeLoader.setWasmUrl(wasm);
RuntimeLoader.setWasmFallbackUrl(null);
RuntimeLoader.setWasmBinary(readFileSync(wasm).buffer);
