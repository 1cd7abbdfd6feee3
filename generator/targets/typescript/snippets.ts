// What the snippets of the TypeScript targets share.
import { ESCAPERS } from "../../base/escape.js";
import type { Pack } from "../../model/types.js";
import { lines, spellParts, type IconSyntax, type SnippetContext } from "../snippet.js";

/** A path as an import or `require` takes it, with its quotes. */
export function specifier(context: SnippetContext, path: string): string {
  const relative = context.fromCode(path);
  return ESCAPERS.ts(/^(\.\.?\/|\/|\w:)/.test(relative) ? relative : `./${relative}`);
}

/** The specifier of an entry file such as `web.ts`, as the app's imports end. */
export function importOf(context: SnippetContext, file: string): string {
  const [stem] = file.split(".");
  const endings = { none: stem === "index" ? "" : `/${stem}`, js: `/${stem}.js`, ts: `/${file}` };
  return specifier(context, context.directory + endings[context.options.importExtension]);
}

/** The imports of the enums in use, and of one name from an entry file. */
export function iconImports(context: SnippetContext, name: string, file: string): string {
  return lines(
    `import { %sets } from ${importOf(context, "index.ts")};`,
    `import { ${name} } from ${importOf(context, file)};`,
  );
}

export const srcAttribute = ({ url }: SnippetContext): string => (url ? `src="${url}" ` : "");

/** An `<OmniIcon>` with values in braces, as JSX and Svelte have them. */
export function componentSyntax(
  pack: Pack,
  context: SnippetContext,
  label: string,
  file: string,
): IconSyntax {
  return {
    label,
    imports: iconImports(context, "OmniIcon", file),
    open: `<OmniIcon ${srcAttribute(context)}`,
    parts: spellParts(pack, (option, set, { id }) => `${option}={${set.id}.${id}}`),
    gradient: "gradient",
    disabled: "disabled",
    separator: " ",
    close: " />",
  };
}

/** The script of a Vue or Svelte component. */
export function scriptBlock({ isJs }: SnippetContext, attributes: string, code: string): string {
  const open = `<script${attributes}${isJs ? "" : ' lang="ts"'}>`;
  return lines(open, code.replace(/^/gm, "  "), "</script>");
}
