import { Component, viewChild } from "@angular/core";
import { RivePlayer, type Player } from "./rive/everything/angular";

// prettier-ignore
@Component({
  imports: [RivePlayer],
  template: `
    <rive-player src="a.riv" [assets]="false" paused fit="cover" (load)="main = $event" />
    <rive-player src="a.riv" [assets]="false" [inputs]="{ level: 1 }" [data]="{ score: 1 }" />
    <rive-player src="a.riv" [assets]="false" (event)="$event.name === 'Purchased'" />
    <rive-player src="a.riv" [assets]="false" stateMachine="Ambient" [inputs]="{ wind: 1 }" />
    <rive-player src="a.riv" [assets]="false" [stateMachine]="null" />
    <rive-player src="a.riv" [assets]="false" artboard="Card" [inputs]="{ progress: 1 }" (load)="card = $event" />
    <rive-player src="a.riv" [assets]="false" [artboard]="main ? 'Main' : 'Card'" (load)="$event.pause()" />
    <rive-player #it src="a.riv" [assets]="false" artboard="Card" />{{ it.player()?.data?.get("age") }}
    <rive-player src="a.riv" /> <!-- wrong -->
    <rive-player [assets]="false" /> <!-- wrong -->
    <rive-player src="a.riv" [assets]="false" artboard="Cart" /> <!-- wrong -->
    <rive-player src="a.riv" [assets]="false" stateMachine="Control" /> <!-- wrong -->
    <rive-player src="a.riv" [assets]="false" artboard="Card" stateMachine="Controls" /> <!-- wrong -->
    <rive-player src="a.riv" [assets]="false" [inputs]="{ wind: 1 }" /> <!-- wrong -->
    <rive-player src="a.riv" [assets]="false" [inputs]="{ level: 1, wind: 1 }" /> <!-- wrong -->
    <rive-player src="a.riv" [assets]="false" [inputs]="{ level: true }" /> <!-- wrong -->
    <rive-player src="a.riv" [assets]="false" [text]="{ footer: '' }" /> <!-- wrong -->
    <rive-player src="a.riv" [assets]="false" [data]="{ mood: 'sad' }" /> <!-- wrong -->
    <rive-player src="a.riv" [assets]="false" fit="stretch" /> <!-- wrong -->
    <rive-player src="a.riv" [assets]="false" [autoplay]="false" /> <!-- wrong -->
    <rive-player src="a.riv" [assets]="false" (load)="card = $event" /> <!-- wrong -->
    <rive-player src="a.riv" [assets]="false" (event)="$event.name === 'Tapped'" /> <!-- wrong -->
    <rive-player src="a.riv" [assets]="false" (state)="$event === 'nowhere'" /> <!-- wrong -->
  `,
})
export class Players {
  protected main?: Player;
  protected card?: Player<"Card">;
  private readonly first = viewChild.required<RivePlayer>(RivePlayer);

  protected act() {
    this.first().player()?.inputs.fire("buy");
    this.first().player()?.inputs.fire("sell"); // wrong
  }
}
