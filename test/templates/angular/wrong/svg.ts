import { Component } from "@angular/core";
import { OmniIcon, provideOmniIconDefaults } from "./svg/starter/angular";

// prettier-ignore
@Component({
  imports: [OmniIcon],
  template: `
    <omnifx-icon icon="Menu" color="Blue" size="1em" gradient (error)="$event.message" />
    <omnifx-icon icon="Menu" color="#e11d48" />
    <omnifx-icon icon="Menu" color="var(--brand)" />
    <omnifx-icon icon="Rocket" /> <!-- wrong -->
    <omnifx-icon color="Bleu" /> <!-- wrong -->
    <omnifx-icon src="/a.riv" /> <!-- wrong -->
    <omnifx-icon load="idle" /> <!-- wrong -->
    <omnifx-icon lazy /> <!-- wrong -->
    <omnifx-icon [inputs]="{}" /> <!-- wrong -->
    <omnifx-icon [rive]="{}" /> <!-- wrong -->
    <omnifx-icon [file]="{}" /> <!-- wrong -->
    <omnifx-icon (load)="loaded = true" /> <!-- wrong -->
  `,
  providers: [provideOmniIconDefaults({ src: "/a.riv" })], // wrong
})
export class SvgIcons {
  protected loaded = false;
}
