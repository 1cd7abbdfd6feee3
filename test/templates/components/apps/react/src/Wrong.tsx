import { Icon as CoreIcon } from "./generated/core";
import * as file from "./generated/everything/react";
import { ColorStyle } from "./generated/starter";
import { OmniIcon, OmniIconProvider, useOmniIcon } from "./generated/starter/react";

const { RivePlayer } = file;

export function Wrong({ player }: { player: file.Player }) {
  useOmniIcon().show(8); // wrong
  file.useInput(player, "ping"); // wrong
  file.useInput(player, "isOn")[1](1); // wrong
  file.useText(player, "footer"); // wrong
  file.useEvent(player, "Tapped", () => {}); // wrong
  file.useEvent(player, "Pinged", (event) => event.properties.sku); // wrong
  file.useEvent({} as file.Player<"Badge">, "Pinged", () => {}); // wrong
  file.useEvent({} as file.Player<"Main" | "Badge">, "Pinged", () => {});
  file.useProperty(player.data, "owner/nick"); // wrong
  file.useProperty(player.data, "mood")[1]("sad"); // wrong
  file.useTrigger(player.data, "score"); // wrong
  return [
    <OmniIcon icon="Rocket" />, // wrong
    <OmniIcon icon={ColorStyle.Red} />, // wrong
    <OmniIcon icon={CoreIcon.Menu} />, // wrong
    <OmniIconProvider color={16} />, // wrong
    <RivePlayer src="a.riv" />, // wrong
    <RivePlayer src="a.riv" assets={false} artboard="Cart" />, // wrong
    <RivePlayer src="a.riv" assets={false} artboard="Card" stateMachine="Controls" />, // wrong
    <RivePlayer src="a.riv" assets={false} inputs={{ wind: 1 }} />, // wrong
    <RivePlayer src="a.riv" assets={false} stateMachine="Ambient" inputs={{ wind: 1 }} />,
    <RivePlayer src="a.riv" assets={false} artboard="Card" onLoad={(p) => p.data.get("age")} />,
  ];
}
