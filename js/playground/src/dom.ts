// Making and finding elements. Strings only ever become text nodes here, and nothing else in the
// playground writes markup, so no source text or file name can turn into any.

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className = '',
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

export function button(className: string, onClick: () => void, ...children: (Node | string)[]): HTMLButtonElement {
  const made = element('button', className, ...children);
  made.type = 'button';
  made.onclick = onClick;
  return made;
}

/** Returns an element of index.html. */
export function byId<T extends HTMLElement>(id: string, type: new () => T): T {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page lacks #${id}`);
  return found;
}

/** Marks a tab, and makes the selected one its list's only stop for the Tab key. */
export function markTab(tab: HTMLElement, selected: boolean): void {
  tab.role = 'tab';
  tab.ariaSelected = String(selected);
  tab.tabIndex = selected ? 0 : -1;
}

/** Lets the arrow keys move through a list of tabs. */
export function arrowKeysSelect(list: HTMLElement): void {
  list.addEventListener('keydown', (event) => {
    const tabs = [...list.querySelectorAll<HTMLElement>('[role=tab]')];
    const at = tabs.findIndex((tab) => tab === event.target);
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (to === undefined || at < 0) return;
    event.preventDefault();
    tabs.at(to % tabs.length)?.click();
    list.querySelector<HTMLElement>('[aria-selected=true]')?.focus();
  });
}

/** Words for something thrown. */
export function reason(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function count(n: number, noun: string): string {
  return `${n.toLocaleString('en')} ${noun}${n === 1 ? '' : 's'}`;
}
