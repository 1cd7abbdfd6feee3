import { useState } from "react";
import { MenuButton } from "./MenuButton";
import { OmniIcon as RiveIcon } from "./omnifx/rive/studio/react";
import { type IconName, iconName, iconValues } from "./omnifx/svg/studio";
import { OmniIcon as SvgIcon } from "./omnifx/svg/studio/react";

export function App() {
  const [icon, setIcon] = useState<IconName>("Home");
  return (
    <main>
      <header>
        <MenuButton />
        <h1>One pack, two renderers</h1>
      </header>

      <div className="renderers">
        <figure>
          <SvgIcon icon={icon} size={160} label={icon} />
          <figcaption>SVG, in the colour of the text</figcaption>
        </figure>
        <figure>
          <RiveIcon icon={icon} size={160} label={icon} color="Blue" />
          <figcaption>Rive, in one of the pack's colours</figcaption>
        </figure>
      </div>

      <div className="choices" role="group" aria-label="Icon">
        {iconValues.map(iconName).map((name) => (
          <button key={name} aria-pressed={name === icon} onClick={() => setIcon(name)}>
            <SvgIcon icon={name} size={28} />
            {name}
          </button>
        ))}
      </div>
    </main>
  );
}
