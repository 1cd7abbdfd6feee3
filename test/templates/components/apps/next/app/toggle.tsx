"use client";

import { useState } from "react";
import { Icon, iconName } from "../generated/starter";
import { OmniIcon } from "../generated/starter/react";

export function Toggle() {
  const [icon, setIcon] = useState<Icon>(Icon.Home);
  const [shown, setShown] = useState<Icon>();
  return (
    <>
      <button id="toggle" onClick={() => setIcon(Icon.Menu)}>
        <OmniIcon icon={icon} color="Blue" label="Menu" onMorphEnd={setShown} />
      </button>
      <p id="icons">{shown && `${iconName(shown)} ${shown}`}</p>
    </>
  );
}
