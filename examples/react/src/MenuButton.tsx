import { useState } from "react";
import { Icon } from "./omnifx/svg/studio";
import { OmniIcon } from "./omnifx/svg/studio/react";

// Try Icon.Star here. It does not compile, because the config does not list that icon.
export function MenuButton() {
  const [isOpen, setOpen] = useState(false);
  return (
    <button aria-label="Menu button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
      <OmniIcon icon={isOpen ? Icon.Close : Icon.Menu} size={40} />
    </button>
  );
}
