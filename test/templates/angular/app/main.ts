import { afterEveryRender, provideZoneChangeDetection } from "@angular/core";
import { bootstrapApplication, provideClientHydration } from "@angular/platform-browser";
import { defaults, Page } from "./page";
import { configureRuntime } from "./rive/starter/angular";

configureRuntime({ wasmUrl: "/rive.wasm" });

const zone = "Zone" in window ? [provideZoneChangeDetection()] : [];

void bootstrapApplication(Page, { providers: [zone, provideClientHydration(), defaults] }).then(
  async (app) => {
    const seen = Object.assign(window, { ticks: 0 });
    afterEveryRender(() => seen.ticks++, { injector: app.injector });
    await app.whenStable();
    Object.assign(window, { root: app.components[0].instance });
  },
);
