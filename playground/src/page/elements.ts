export function byId(id: string): HTMLElement {
  return document.getElementById(id)!;
}

/** Strings become text nodes. The page never builds HTML from a string. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}
