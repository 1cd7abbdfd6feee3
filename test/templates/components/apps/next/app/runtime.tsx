"use client";

import { configureRuntime } from "../generated/starter/react";

configureRuntime({ wasmUrl: "/rive.wasm" });

export const Runtime = () => null;
