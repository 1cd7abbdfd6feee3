import { useState } from "react";
import {
  RivePlayer,
  useEvent,
  useInput,
  usePlayer,
  useProperty,
  useText,
  useTrigger,
  type Player,
} from "./generated/everything/react";

const file = {
  src: "/everything.riv",
  assets: false,
  file: { enableRiveAssetCDN: false },
} as const;

export function Dashboard() {
  const [player, setPlayer] = useState<Player | null>(null);
  const [sku, setSku] = useState("none");
  const [refreshes, setRefreshes] = useState(0);
  const [level, setLevel] = useInput(player, "level");
  const [headline, setHeadline] = useText(player, "headline");
  const [name, setName] = useProperty(player?.data, "owner/name");
  const [items] = useProperty(player?.data, "items");
  const refresh = useTrigger(player?.data, "refresh", () => setRefreshes(refreshes + 1));
  useEvent(player, "Purchased", (event) => setSku(event.properties.sku));

  const card = usePlayer({ ...file, artboard: "Card", inputs: { progress: 30 } });
  const [progress] = useInput(card.player, "progress");

  function act() {
    setLevel(3);
    setHeadline("Changed");
    refresh();
    player?.inputs.fire("buy");
  }

  return (
    <>
      <RivePlayer {...file} ref={setPlayer} label="Dashboard" />
      <canvas ref={card.attach} style={{ width: 50, height: 50 }} />
      <input value={name ?? ""} onChange={(event) => setName(event.target.value)} />
      <button id="act" onClick={act}>
        Act
      </button>
      <p id="values">
        {[level, headline, name, items?.length, refreshes, sku, progress].join(" ")}
      </p>
    </>
  );
}
