// Reads the enums back from a generated `index` file: TypeScript or JavaScript, in any formatting.

const TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|[{}:,=]|[^\s{}:,="'/]+/g;

/** The text of a token, whichever quotes a formatter chose. */
const unquoted = (token: string) =>
  /^["']/.test(token) ? token.slice(1, -1).replace(/\\(["'])/g, "$1") : token;

/** The value of each member, for each `export const Name = { Member: value }`. */
export function readEnums(index: string): Map<string, Map<string, string>> {
  const tokens = (index.match(TOKEN) ?? []).filter((token) => !token.startsWith("/"));
  const enums = new Map<string, Map<string, string>>();
  let members: Map<string, string> | undefined;
  for (const [at, token] of tokens.entries()) {
    if (token === "export") {
      const [keyword, name = "", , brace] = tokens.slice(at + 1, at + 5);
      // The other objects, such as `pack` and `iconRange`, are in camelCase.
      if (keyword === "const" && brace === "{" && !/^\p{Ll}/u.test(name)) {
        enums.set(name, (members = new Map()));
      }
    } else if (token === "}") members = undefined;
    else if (token === ":") {
      members?.set(unquoted(tokens[at - 1] ?? ""), unquoted(tokens[at + 1] ?? ""));
    }
  }
  return enums;
}
