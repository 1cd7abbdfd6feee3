/** The `data:` URL in the doc comment of each icon, by the icon's name. */
export function picturesOf(app, name) {
  const text = app.read(`generated/${name}/index.ts`);
  const found = text.matchAll(/!\[\]\((data:[^)]+)\).*?\*\/\s+(\w+):/gs);
  return Object.fromEntries(Array.from(found, ([, url, id]) => [id, url]));
}

export const svgOf = (url) => atob(url.slice(url.indexOf(",") + 1));
