/**
 * Numbers the nodes of a graph so that two share a number when each can reach the other
 * (Kosaraju's algorithm, without recursion, since a file decides how deep it goes).
 */
export function cycleGroups<Node>(
  nodes: readonly Node[],
  next: (node: Node) => readonly Node[],
): Map<Node, number> {
  const previous = new Map(nodes.map((node): [Node, Node[]] => [node, []]));
  const finished: Node[] = [];
  const seen = new Set<Node>();
  const stack = nodes.map((node) => ({ node, leaving: false }));
  for (let step = stack.pop(); step; step = stack.pop()) {
    const { node, leaving } = step;
    if (leaving) finished.push(node);
    if (seen.has(node)) continue;
    seen.add(node);
    stack.push({ node, leaving: true });
    for (const child of next(node)) {
      previous.get(child)?.push(node);
      stack.push({ node: child, leaving: false });
    }
  }

  const groups = new Map<Node, number>();
  finished.reverse().forEach((start, group) => {
    const members = new Set([start]);
    for (const node of members) {
      if (groups.has(node)) continue;
      groups.set(node, group);
      for (const parent of previous.get(node) ?? []) members.add(parent);
    }
  });
  return groups;
}

/** The nodes from which a walk can go on for ever. */
export function reachingCycles<Node>(
  nodes: readonly Node[],
  next: (node: Node) => readonly Node[],
): Set<Node> {
  const previous = new Map(nodes.map((node): [Node, Node[]] => [node, []]));
  const exits = new Map<Node, number>();
  for (const node of nodes) {
    const children = next(node);
    exits.set(node, children.length);
    for (const child of children) previous.get(child)?.push(node);
  }
  // Peel off the dead ends; the loop also visits those that it adds.
  const finite = new Set(nodes.filter((node) => exits.get(node) === 0));
  for (const node of finite) {
    for (const parent of previous.get(node) ?? []) {
      const left = (exits.get(parent) ?? 0) - 1;
      exits.set(parent, left);
      if (left === 0) finite.add(parent);
    }
  }
  return new Set(nodes.filter((node) => !finite.has(node)));
}
