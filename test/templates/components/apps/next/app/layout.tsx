import type { ReactNode } from "react";
import { OmniIconProvider } from "../generated/starter/react";
import { Runtime } from "./runtime";

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <Runtime />
        <OmniIconProvider src="/omnifx_starter.riv">{children}</OmniIconProvider>
      </body>
    </html>
  );
}
