export interface Cell {
  /** Plain text, with `\n` where the cell has a line break. */
  readonly text: string;
  /** The cell holds only a picture, whose alternative text stands in. */
  readonly isPicture?: boolean;
}

export interface Row {
  readonly cells: readonly Cell[];
  readonly line: number;
}

/** One line of a document as plain text, or one table. */
export interface Block {
  readonly kind: "heading" | "item" | "text" | "code" | "comment" | "table";
  /** An ordered item keeps its number as written: `2. Menu`. */
  readonly text: string;
  readonly line: number;
  /** A block belongs to the nearest one above it of lower rank. Headings have ranks 1 to 6. */
  readonly rank: number;
  readonly isBold?: boolean;
  /** It links to a place in this document, as the lines of a table of contents do. */
  readonly isAnchor?: boolean;
  readonly rows?: readonly Row[];
}

export interface Node extends Block {
  readonly children: Node[];
}

/** The rank of a `<summary>`, which heads what its `<details>` holds. */
export const SUMMARY = 7;
/** The rank of what is not in a list. */
export const BODY = 8;
/** Deeper blocks are read as if they had this rank, which bounds the recursion over them. */
const DEEPEST = 32;

export function toTree(blocks: readonly Block[]): Node[] {
  const top: Node[] = [];
  const open: Node[] = [];
  for (const block of blocks) {
    const node: Node = { ...block, rank: Math.min(block.rank, DEEPEST), children: [] };
    while ((open.at(-1)?.rank ?? 0) >= node.rank) open.pop();
    // An empty heading only closes what is open.
    if (node.kind === "heading" && node.text === "") continue;
    (open.at(-1)?.children ?? top).push(node);
    if (node.kind === "heading" || node.kind === "item" || node.kind === "code") open.push(node);
  }
  return top;
}
