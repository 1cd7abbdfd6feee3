import { SVG_NAMESPACE, type SvgNode } from "../web/stills/svg.js";

/**
 * Makes the children of an element match some nodes, and touches only what differs.
 *
 * @param before The nodes that they were last made from. Without them, all children are replaced.
 */
export function patch(
  parent: Element,
  nodes: readonly SvgNode[],
  before?: readonly SvgNode[],
): void {
  const isAlike = before?.length === nodes.length && parent.childElementCount === nodes.length;
  const keeps = isAlike && nodes.every(({ tag }, at) => tag === before[at]?.tag);
  // Angular's DOM for servers has neither `replaceChildren` nor `append`.
  if (!keeps) parent.textContent = "";
  nodes.forEach(({ tag, attributes, children }, at) => {
    const element = keeps
      ? (parent.children[at] as Element)
      : parent.appendChild(parent.ownerDocument.createElementNS(SVG_NAMESPACE, tag));
    const old = keeps ? before[at] : undefined;
    for (const name in old?.attributes) if (!(name in attributes)) element.removeAttribute(name);
    for (const name in attributes) {
      const value = attributes[name];
      if (value !== old?.attributes[name]) element.setAttribute(name, String(value));
    }
    if (children.length > 0 || old?.children.length) patch(element, children, old?.children);
  });
}
