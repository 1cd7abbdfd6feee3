// Follows a player's options to the text that names its file.
import { ts } from "ts-morph";
import type { Flow } from "../../analysis/flow.js";
import type { Origins } from "../../analysis/origins.js";
import * as syntax from "../../analysis/syntax.js";
import type { Origin } from "../../analysis/trail.js";
import { calleeOf, isNative, NATIVE, WEB, type Player, type Sdk } from "./players.js";

export interface Reference {
  readonly text: string;
  /** A module's specifier is relative to its file, a URL to the site, and a resource is a bare name. */
  readonly kind: "module" | "url" | "resource";
  /** Where the text is written. */
  readonly node: ts.Node;
  /** The code that it is relative to. */
  readonly from: ts.Node;
  readonly isSpeculative: boolean;
}

/** Calls that load a file, for several players or for its view models. */
export const LOADS_FILE = /^((use)?RiveFile|from(Resource|Source|URL|Bytes))$/;
/** Calls that stand for the file which their first argument names. */
const PASSES_FILE = /^(fetch|Uint8Array|resolveAssetSource|fromModule)$/;
/** What comes before the rest of a URL is taken for the app's base path, if it is called so. */
const BASE = /^(base|base_?(url|path)|public_url|assets)$/i;

/** Each answer has `undefined` for a file that cannot be told. */
export class Sources {
  readonly #flow: Flow;
  readonly #origins: Origins;

  constructor(flow: Flow, origins: Origins) {
    this.#flow = flow;
    this.#origins = origins;
  }

  ofPlayer({ sdk, options }: Player, depth = 0): (Reference | undefined)[] {
    const given = sdk.files.map((key) => this.#origins.of(options, key).filter(({ node }) => node));
    // Options that cannot be seen may hold any key, but only one key is ever given.
    const seen = given.filter((origins, at) =>
      origins.some(({ path }) => path.at(-1) !== sdk.files[at]),
    );
    return this.#all((seen.length > 0 ? seen : given).flat(), sdk, depth);
  }

  /** The files of a call that `LOADS_FILE`. */
  ofLoader(call: ts.Node, depth = 0): (Reference | undefined)[] {
    const [first] = syntax.argumentsOf(call);
    const isWeb = calleeOf(call, this.#flow).endsWith("RiveFile") && !isNative(call, this.#flow);
    return isWeb
      ? this.ofPlayer({ sdk: WEB, options: first }, depth)
      : this.#all(this.#origins.of(first), NATIVE, depth);
  }

  #all(origins: readonly Origin[], sdk: Sdk, depth: number): (Reference | undefined)[] {
    if (depth > 8) return [undefined];
    return origins.flatMap((origin) =>
      this.#origins
        .within(origin, () => this.#of(origin, sdk, depth + 1))
        .map((each) => (each && origin.isSpeculative ? { ...each, isSpeculative: true } : each)),
    );
  }

  #of({ node, path, text }: Origin, sdk: Sdk, depth: number): (Reference | undefined)[] {
    if (!node || text === "") return [];
    const onward = (next: ts.Node | undefined, ...below: string[]) =>
      this.#all(this.#origins.of(next, ...below), sdk, depth);
    const reference = (text: string, kind: Reference["kind"]) => [
      { text, kind, node, from: node, isSpeculative: false },
    ];
    if (text !== undefined) {
      const isResource = sdk.hasResources && !/\.riv\b|:/i.test(text);
      return reference(text, isResource ? "resource" : "url");
    }
    const name = calleeOf(node, this.#flow);
    const [first] = syntax.argumentsOf(node);
    if (LOADS_FILE.test(name)) return this.ofLoader(node, depth);
    if (PASSES_FILE.test(name)) return onward(first);
    if (name === "arrayBuffer") return onward(syntax.receiverOf(node));
    if (path.some((step) => !/^(href|default)$/.test(step))) return [undefined];
    if (syntax.propertyOf(node, "uri")) return onward(node, "uri");
    if (ts.isImportClause(node))
      return reference(syntax.keyOf(node.parent.moduleSpecifier), "module");
    if (name === "URL" || syntax.isRequire(node))
      return onward(first).map((each) => each && { ...each, kind: "module", from: node });
    const [base, ...rest] = syntax.partsOfText(node) ?? [];
    if (typeof base !== "object" || !BASE.test(syntax.lastName(base))) return [undefined];
    return this.#origins
      .ofParts(node, rest)
      .flatMap((each) => (each.text ? this.#all([each], sdk, depth) : undefined));
  }
}
