// The search box and the grid of tiles, which is one tab stop and is walked with the arrow keys.
import { counted, h } from "../dom.js";
import type { Tile } from "./tiles.js";

/** Without case, accents and separators, so that `arrow-left` finds `ArrowLeft`. */
const plain = (text: string) =>
  text
    .normalize("NFD")
    .replace(/[\p{M}\s_-]/gu, "")
    .toLowerCase();

function matches({ choice }: Tile, words: readonly string[]): boolean {
  const text = plain([choice.label, choice.id, choice.description].join("\0"));
  return words.every((word) => word === String(choice.value) || text.includes(word));
}

export function makeGrid(
  tiles: readonly Tile[],
  morphs: boolean,
  extra: HTMLElement,
  signal: AbortSignal,
): HTMLElement {
  const search = h("input", {
    type: "search",
    placeholder: "Search by name or number",
    "aria-label": "Search icons",
    "aria-keyshortcuts": "/",
    autocomplete: "off",
    spellcheck: "false",
  });
  const status = h("p", { class: "hint", role: "status" });
  const all = tiles.map(({ element }) => element);
  const grid = h("div", { class: "grid", role: "group", "aria-label": "Icons" }, all);
  let found = all;

  function makeTabStop(stop: EventTarget | null | undefined): void {
    for (const element of all) element.tabIndex = element === stop ? 0 : -1;
  }

  function filter(): void {
    const words = search.value.split(/\s+/).map(plain);
    for (const tile of tiles) tile.element.hidden = !matches(tile, words);
    found = all.filter(({ hidden }) => !hidden);
    makeTabStop(found[0]);
    const share = found.length < all.length ? `${found.length} of ` : "";
    status.textContent =
      found.length > 0
        ? `${share}${counted(all.length, "icon")}. Pick one to ${morphs ? "morph to" : "play"} it and copy its code.`
        : `No icon matches “${search.value.trim()}”.`;
  }

  function walk(event: KeyboardEvent): void {
    const at = found.findIndex((element) => element === event.target);
    const columns = getComputedStyle(grid).gridTemplateColumns.split(" ").length;
    const places: Record<string, number> = {
      ArrowLeft: at - 1,
      ArrowRight: at + 1,
      ArrowUp: at - columns,
      ArrowDown: Math.min(at + columns, found.length - 1),
      Home: 0,
      End: found.length - 1,
    };
    const place = places[event.key];
    if (place === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    (found[place] ?? (event.key === "ArrowUp" ? search : undefined))?.focus();
  }

  search.addEventListener("input", filter);
  search.addEventListener("keydown", (event) => {
    if (event.key === "Enter") found[0]?.click();
    else if (event.key === "ArrowDown") found[0]?.focus();
    else return;
    event.preventDefault();
  });
  grid.addEventListener("keydown", walk);
  grid.addEventListener("focusin", ({ target }) => makeTabStop(target));
  function onSlash(event: KeyboardEvent): void {
    if (event.key !== "/" || event.target === search || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    search.focus();
    search.select();
  }
  document.addEventListener("keydown", onSlash, { signal });

  filter();
  const box = h("div", { class: "search" }, search, h("kbd", { "aria-hidden": "true" }, "/"));
  return h("div", { class: "content" }, h("div", { class: "bar" }, box, extra), status, grid);
}
