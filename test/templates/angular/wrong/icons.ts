import { Component, viewChild } from "@angular/core";
import { Icon as CoreIcon } from "./rive/core";
import { OmniIcon as Core } from "./rive/core/angular";
import { OmniIcon as FromSet } from "./rive/set/angular";
import { ColorStyle, Icon } from "./rive/starter";
import { OmniIcon, provideOmniIconDefaults } from "./rive/starter/angular";

// prettier-ignore
@Component({
  imports: [OmniIcon],
  template: `
    <omnifx-icon [icon]="open ? Icon.Cross : Icon.Menu" color="Blue" (morphEnd)="done($event)" />
    <omnifx-icon icon="Menu" size="24" gradient disabled="false" hoverOn="parent" class="big" />
    <omnifx-icon [icon]="null" [size]="24" [gradient]="open" (error)="$event.message" />
    <omnifx-icon src="/a.riv" load="idle" [lazy]="false" (load)="$event.pause()" />
    <omnifx-icon icon="Rocket" /> <!-- wrong -->
    <omnifx-icon [icon]="'menu'" /> <!-- wrong -->
    <omnifx-icon [icon]="99" /> <!-- wrong -->
    <omnifx-icon [icon]="Icon.Rocket" /> <!-- wrong -->
    <omnifx-icon [icon]="ColorStyle.Red" /> <!-- wrong -->
    <omnifx-icon [icon]="CoreIcon.Menu" /> <!-- wrong -->
    <omnifx-icon color="Bleu" /> <!-- wrong -->
    <omnifx-icon color="#e11d48" /> <!-- wrong -->
    <omnifx-icon [colour]="ColorStyle.Red" /> <!-- wrong -->
    <omnifx-icon gradient="yes" /> <!-- wrong -->
    <omnifx-icon [inputs]="{ Speed: 1 }" /> <!-- wrong -->
    <omnifx-icon (morphEnd)="name($event)" /> <!-- wrong -->
    <omni-icon icon="Menu" /> <!-- wrong -->
  `,
  providers: [
    provideOmniIconDefaults(() => ({ color: "Blue", size: 24 })),
    provideOmniIconDefaults({ color: 16 }), // wrong
  ],
})
export class Icons {
  protected readonly Icon = Icon;
  protected readonly ColorStyle = ColorStyle;
  protected readonly CoreIcon = CoreIcon;
  protected open = false;
  private readonly icon = viewChild.required(OmniIcon);

  protected done(icon: Icon | undefined) {
    this.icon().show(icon ?? "Menu");
    this.icon().show("Rocket"); // wrong
  }

  protected name(name: string) {
    return name;
  }
}

// prettier-ignore
@Component({
  imports: [OmniIcon, Core, FromSet],
  template: `
    <omnifx-icon-starter [icon]="Icon.Menu" />
    <omnifx-icon-core [icon]="CoreIcon.Menu" />
    <omnifx-icon-core [icon]="Icon.Menu" /> <!-- wrong -->
    <omnifx-icon-set icon="Rocket" /> <!-- wrong -->
  `,
})
export class SeveralPacks {
  protected readonly Icon = Icon;
  protected readonly CoreIcon = CoreIcon;
}
