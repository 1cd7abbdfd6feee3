import { Component, inject, Injectable, NgZone, signal, viewChild } from "@angular/core";
import { RivePlayer, type Player } from "./rive/everything/angular";
import { OmniIcon as FromSet } from "./rive/set/angular";
import * as rive from "./rive/starter/angular";
import * as svg from "./svg/starter/angular";

@Injectable({ providedIn: "root" })
export class Theme {
  readonly color = signal<"Red" | "Blue">("Red");
}

/** Each renderer gets the same page. */
const ICONS = `
  <button (click)="open.set(!open())">
    <omnifx-icon #main class="main" [icon]="open() ? 'Cross' : 'Menu'" label="Menu" (morphEnd)="ends = ends + 1" />
  </button>
  <output>{{ ends }}</output>
  <omnifx-icon class="sized" icon="Heart" size="24" color="Grass" gradient />
  <omnifx-icon class="big" icon="Home" gradient />
  <div class="row"><omnifx-icon class="flexed" icon="Add" size="2em" /></div>
  <div class="row"><omnifx-icon class="half" icon="Download" size="50%" /></div>
  <omnifx-icon class="absent" icon="Add" hidden />
  <omnifx-icon class="heard" [icon]="bad()" (error)="errors.push($event.message)" />
  @if (isThere()) {
    <omnifx-icon #late class="late" icon="Checkmark" [size]="size()" />
  }
`;

abstract class Icons {
  readonly open = signal(false);
  readonly isThere = signal(false);
  readonly size = signal<number | undefined>(undefined);
  readonly bad = signal<"Add">("Add");
  readonly errors: string[] = [];
  /** Not a signal, so only the output itself can bring it to the page. */
  ends = 0;
}

@Component({
  selector: "app-rive",
  imports: [rive.OmniIcon],
  template: ICONS,
  providers: [rive.provideOmniIconDefaults(() => ({ color: inject(Theme).color() }))],
})
export class RiveIcons extends Icons {
  readonly main = viewChild.required<rive.OmniIcon>("main");
  readonly late = viewChild<rive.OmniIcon>("late");
}

@Component({
  selector: "app-svg",
  imports: [svg.OmniIcon],
  template: ICONS,
  providers: [svg.provideOmniIconDefaults(() => ({ color: inject(Theme).color() }))],
})
export class SvgIcons extends Icons {
  readonly main = viewChild.required<svg.OmniIcon>("main");
  readonly late = viewChild<svg.OmniIcon>("late");
}

@Component({
  selector: "app-root",
  imports: [RiveIcons, SvgIcons, RivePlayer, FromSet],
  template: `
    <app-rive />
    <app-svg />
    <omnifx-icon-set src="/set.riv" [icon]="first" />
    <rive-player
      src="/everything.riv"
      label="Shop"
      [assets]="false"
      [file]="{ enableRiveAssetCDN: false }"
      [artboard]="$any(artboard())"
      [inputs]="artboard() ? undefined : { level: level() }"
      (load)="player = $event"
      (event)="event = $event.name"
    />
    <p id="event">{{ event }}</p>
  `,
})
export class Page {
  readonly theme = inject(Theme);
  readonly zone = inject(NgZone);
  readonly rive = viewChild.required(RiveIcons);
  readonly svg = viewChild.required(SvgIcons);
  readonly level = signal(2);
  readonly artboard = signal<"Card" | undefined>(undefined);
  readonly first = 1 as never;
  player?: Player;
  event = "";
}

export const defaults = [
  rive.provideOmniIconDefaults({ src: "/omnifx_starter.riv", size: 40, color: "Ink" }),
  svg.provideOmniIconDefaults({ size: 40, color: "Ink" }),
];
