export type Child = Node | string | false | undefined | readonly Child[];

type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

const nodesOf = (child: Child): (Node | string)[] =>
  typeof child === "string" || child instanceof Node ? [child] : (child || []).flatMap(nodesOf);

/** Makes an element. Strings become text, never markup, since many come from the user's file. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined || value === false) continue;
    element.setAttribute(name, value === true ? "" : String(value));
  }
  fill(element, children);
  return element;
}

export function fill(parent: Element, ...children: Child[]): void {
  parent.replaceChildren();
  for (const node of nodesOf(children)) parent.append(node);
}

/** A name as it is shown: Rive allows blank ones. */
export const shown = (name: string): string => (name.trim() === "" ? JSON.stringify(name) : name);

export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? "" : "s"}`;

export const problem = (text: string): HTMLElement =>
  h("p", { class: "problem", role: "alert" }, text);

/** Why a file did not play, without the `blob:` URL that means nothing to a reader. */
export function reasonOf(error: unknown): string {
  if (error instanceof Error) return error.cause ? reasonOf(error.cause) : error.message;
  return String(error);
}
