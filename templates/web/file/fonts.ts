import { tooOld } from "../compatibility.js";
import { loadRuntime } from "../rive.js";
import { SINCE } from "../versions.js";
import type { AssetSource } from "./api.js";
import { loadFont } from "./media.js";

interface FontSettings {
  setFallbackFontCallback(callback: (() => unknown[]) | null): void;
}

let calls = 0;

/**
 * Sets the fonts to try, in order, for a character that a text's own font lacks. Rive has one list
 * for the whole page, and text that is already laid out keeps its look, so await this first.
 */
export async function setFallbackFonts(sources: readonly AssetSource[]): Promise<void> {
  const call = ++calls;
  const { RiveFont } = (await loadRuntime()) as { RiveFont?: FontSettings };
  if (!RiveFont) throw tooOld("fallback fonts", SINCE.fallbackFonts);
  const fonts = await Promise.all(sources.map(loadFont));
  if (call !== calls) return;
  RiveFont.setFallbackFontCallback(fonts.length > 0 ? () => fonts : null);
}
