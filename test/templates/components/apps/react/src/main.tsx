import wasmUrl from "@rive-app/canvas/rive.wasm?url";
import { StrictMode, useRef, useState } from "react";
import { createRoot } from "react-dom/client";
import { ColorStyle, Icon, iconName } from "./generated/starter";
import {
  configureRuntime,
  OmniIcon,
  OmniIconProvider,
  useOmniIcon,
  type OmniIconRef,
} from "./generated/starter/react";
import { Dashboard } from "./Dashboard";

configureRuntime({ wasmUrl });

function App() {
  const [icon, setIcon] = useState<Icon>(Icon.Home);
  const [shown, setShown] = useState("");
  const [own, setOwn] = useState<Icon>();
  const ref = useRef<OmniIconRef>(null);
  const { attach } = useOmniIcon({ icon, onMorphEnd: setOwn });
  return (
    <>
      <button id="toggle" onClick={() => setIcon(Icon.Menu)}>
        <OmniIcon
          ref={ref}
          icon={icon}
          label="Menu"
          onDoubleClick={() => ref.current?.replay()}
          onMorphEnd={(now) => setShown(now ? iconName(now) : "")}
        />
      </button>
      <canvas ref={attach} style={{ width: 48, height: 48 }} />
      <p id="icons">
        {shown} {own}
      </p>
      <Dashboard />
    </>
  );
}

createRoot(document.getElementById("app") as HTMLElement).render(
  <StrictMode>
    <OmniIconProvider src="/omnifx_starter.riv" color={ColorStyle.Blue}>
      <OmniIconProvider hover="Wake">
        <App />
      </OmniIconProvider>
    </OmniIconProvider>
  </StrictMode>,
);
