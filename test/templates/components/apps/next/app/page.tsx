// A server component.
import { RivePlayer } from "../generated/everything/react";
import { ColorStyle, Icon } from "../generated/starter";
import { OmniIcon } from "../generated/starter/react";
import { Toggle } from "./toggle";

export const dynamic = "force-dynamic";

// @ts-expect-error The build checks types, and fails if this is no error.
const wrong = <OmniIcon icon="Rocket" />;
void wrong;

export default function Page() {
  return (
    <>
      <OmniIcon id="served" icon={Icon.Heart} color={ColorStyle.Red} size={64} label="Liked" />
      <RivePlayer src="/everything.riv" assets={false} file={{ enableRiveAssetCDN: false }} />
      <Toggle />
    </>
  );
}
