// Text reaches the page only through these, as text nodes, so nothing from a file can become markup.

export type Child = Node | string | null;

export function byId(id: string): HTMLElement;
export function byId<T extends HTMLElement>(id: string, type: new () => T): T;
export function byId(id: string, type: new () => HTMLElement = HTMLElement): HTMLElement {
  const found = document.getElementById(id);
  if (!(found instanceof type)) {
    throw new Error(`The page has no ${type.name} '${id}'.`);
  }

  return found;
}

export function element<K extends keyof HTMLElementTagNameMap>(tag: K, className: string, ...children: Child[]): HTMLElementTagNameMap[K] {
  const made = document.createElement(tag);
  if (className) {
    made.className = className;
  }

  fill(made, ...children);
  return made;
}

export function fill(parent: HTMLElement, ...children: Child[]): void {
  parent.replaceChildren(...children.filter((child) => child !== null));
}

export function button(className: string, label: string, onClick: () => void): HTMLButtonElement {
  const made = element("button", className, label);
  made.type = "button";
  made.addEventListener("click", onClick);
  return made;
}

/** A section that opens on request. */
export function disclosure(summary: string, ...children: Child[]): HTMLDetailsElement {
  return element("details", "", element("summary", "", summary), ...children);
}

export function table(className: string, headings: readonly string[], rows: readonly HTMLTableRowElement[]): HTMLTableElement {
  const head = element("tr", "", ...headings.map((heading) => element("th", "", heading)));
  return element("table", className, element("thead", "", head), element("tbody", "", ...rows));
}

/** Calls back with each file that is chosen, also with one that was chosen while the page loaded or is chosen a second time. */
export function onFileChosen(input: HTMLInputElement, take: (file: File) => void): void {
  const takeChosen = () => {
    const file = input.files?.[0];
    input.value = "";
    if (file) {
      take(file);
    }
  };
  input.addEventListener("change", takeChosen);
  takeChosen();
}
