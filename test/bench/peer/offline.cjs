// Preloaded into rive-gen-types, which would otherwise download Rive's WebAssembly.
const { readFileSync } = module.require("node:fs");
const { RuntimeLoader } = module.require("@rive-app/canvas");

RuntimeLoader.setWasmBinary(readFileSync(require.resolve("@rive-app/canvas/rive.wasm")));
RuntimeLoader.setWasmFallbackUrl(null);
